package proxima.search.follow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proxima.coq.source.Source;
import proxima.coq.tactic.Words;

/** Replaces, inserts and drops lines, in the layout of those around them. No comment is lost. */
record LineEdits(Stepper coq, boolean needsBraces) {
  /** Puts one or more sentences in place of the next line. */
  Cursor replace(Cursor cursor, String text, boolean isEvidence) {
    String lost =
        commentsOnlyIn(cursor.next(), text).stream()
            .map(it -> it + " ")
            .collect(Collectors.joining());
    List<Line> lines = parse(text, cursor.next().gap() + lost, cursor.next().place(), isEvidence);
    lines.addAll(cursor.rest().subList(1, cursor.rest().size()));
    return cursor.with(lines);
  }

  /** Inserts a step that leaves the first goal open. */
  Cursor insert(Cursor cursor, String tactic) {
    return insertText(cursor, Source.encode(tactic) + ".", gapFor(cursor));
  }

  /**
   * Inserts sentences that close the first goal, under a bullet of their own where its siblings
   * have one.
   */
  Cursor insertCase(Cursor cursor, String sentences) {
    Line sibling = siblingBullet(cursor);
    String gap = sibling == null ? gapFor(cursor) : orSpace(sibling.lineBreak());
    boolean isBlock =
        (cursor.next().kind() == Line.Kind.OPEN && !cursor.next().isBullet())
            || (needsBraces && cursor.state().goals().size() > 1);
    String mark = sibling != null ? sibling.text() + " " : isBlock ? "{ " : "";
    String margin = gap.contains("\n") ? gap : "\n  ";
    String text = mark + sentences.replace("\n", margin + " ".repeat(mark.length()));
    return insertText(cursor, mark.equals("{ ") ? text + " }" : text, gap);
  }

  /** Inserts a copy of a sibling's block, which has its own bullet. */
  Cursor insertBlock(Cursor cursor, List<Line> block) {
    return insertText(
        cursor,
        Cursor.textOf(block).substring(block.get(0).gap().length()),
        orSpace(block.get(0).lineBreak()));
  }

  private Cursor insertText(Cursor cursor, String text, String gap) {
    List<Line> lines = parse(text, gap, cursor.next().place(), false);
    Line next = cursor.next();
    lines.add(
        next.gap().isEmpty() && !(next.kind() == Line.Kind.CLOSE && next.isBullet())
            ? next.after(" ")
            : next);
    lines.addAll(cursor.rest().subList(1, cursor.rest().size()));
    return cursor.with(lines);
  }

  /** Drops the lines in a range of those that are yet to run, all but the commands. */
  Cursor drop(Cursor cursor, int from, int to, boolean keepsAsComment) {
    List<Line> lines = new ArrayList<>(cursor.rest().subList(0, from));
    String kept = "";
    List<Line> dropped = cursor.rest().subList(from, to);
    for (Line line : dropped) {
      kept += keepsAsComment ? "" : line.gap().stripTrailing();
      if (line.kind() == Line.Kind.COMMAND && !line.unshelves()) {
        lines.add(line.after(kept + orSpace(line.lineBreak())));
        kept = "";
      } else if (!keepsAsComment) {
        kept += commentsOnlyIn(line, "").stream().map(it -> " " + it).collect(Collectors.joining());
      }
    }
    if (keepsAsComment && from < to) {
      String old =
          dropped.stream()
              .map(it -> it.gap() + defused(it.text()))
              .collect(Collectors.joining())
              .strip();
      kept = orSpace(dropped.get(0).lineBreak()) + "(* " + old + " *)";
    }
    Line next = cursor.rest().get(to);
    boolean takesPlace =
        from == 0 && from < to && !next.endsBlock() && next.gap().isBlank() && kept.isEmpty();
    boolean followsBullet =
        cursor.before() != null && cursor.before().next().kind() == Line.Kind.OPEN;
    boolean movesUp =
        takesPlace
            && (next.lineBreak().isEmpty() || (followsBullet && next.kind() == Line.Kind.TACTIC));
    lines.add(next.after(movesUp ? dropped.get(0).gap() : kept + next.gap()));
    lines.addAll(cursor.rest().subList(to + 1, cursor.rest().size()));
    return cursor.with(lines);
  }

  private static List<String> commentsOnlyIn(Line line, String other) {
    return Words.of(line.text()).comments().stream().filter(it -> !other.contains(it)).toList();
  }

  /** Ends the block here, which has lacked its closing brace. */
  Cursor closeBrace(Cursor cursor) {
    List<Line> lines = new ArrayList<>(cursor.rest());
    Line end = lines.remove(cursor.blockEnd());
    lines.add(
        0,
        new Line(
            end.kind(),
            " ",
            "}",
            end.parsed(),
            end.script(),
            end.start(),
            cursor.next().place(),
            false));
    return cursor.with(lines);
  }

  /**
   * Coq reads strings and nested comments inside a comment, and a sentence may end in {@code in
   * *)}.
   */
  private static String defused(String sentence) {
    return sentence.replace("(*", "( *").replace("*)", "* )").replace('"', '\'');
  }

  /**
   * Puts a range of the lines that are yet to run before the others, with the comments above it.
   */
  Cursor moveUp(Cursor cursor, int from, int to) {
    List<Line> lines = new ArrayList<>(cursor.rest());
    Collections.rotate(lines.subList(0, to), to - from);
    for (int i = 0; i < to; i++) {
      lines.set(i, lines.get(i).at(cursor.rest().get(i).place(), true));
    }
    return cursor.with(lines);
  }

  private List<Line> parse(String text, String gap, int place, boolean isEvidence) {
    List<Line> lines = new ArrayList<>();
    for (Line line : Line.all(coq.parse(text))) {
      if (line.kind() != Line.Kind.END) {
        lines.add((lines.isEmpty() ? line.after(gap + line.gap()) : line).at(place, isEvidence));
      }
    }
    return lines;
  }

  /** Returns the bullet that comes next, or else that of the block that has just ended. */
  static @Nullable Line siblingBullet(Cursor cursor) {
    Cursor last = cursor.before();
    if (cursor.next().kind() == Line.Kind.OPEN && cursor.next().isBullet()) {
      return cursor.next();
    } else if (last == null || last.next().kind() != Line.Kind.CLOSE || !last.next().isBullet()) {
      return null;
    }
    return last.past().stream()
        .filter(
            it ->
                it.next().kind() == Line.Kind.OPEN
                    && it.waiting().size() == cursor.waiting().size())
        .map(Cursor::next)
        .findFirst()
        .orElse(null);
  }

  private static String gapFor(Cursor cursor) {
    Cursor last = cursor.before();
    if (!cursor.next().endsBlock() || last == null) {
      return orSpace(cursor.next().lineBreak());
    }
    boolean isOpener =
        last.next().kind() == Line.Kind.COMMAND && !last.next().lineBreak().isEmpty();
    return isOpener ? last.next().lineBreak() + "  " : orSpace(last.next().lineBreak());
  }

  private static String orSpace(String lineBreak) {
    return lineBreak.isEmpty() ? " " : lineBreak;
  }
}
