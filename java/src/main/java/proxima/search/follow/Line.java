package proxima.search.follow;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.source.Source;
import proxima.script.ParsedScript;
import proxima.script.Script;
import proxima.script.Script.Block;
import proxima.script.Script.Command;

/**
 * A sentence, a bullet or a brace, with the text that it has. Texts have a character for each byte.
 *
 * @param gap the blanks and comments before it
 * @param text empty where a bullet's block or the proof ends
 * @param start where its text starts in {@code parsed}
 * @param place that of the author's line that it is, stands for or stands before
 * @param isEvidence if it runs, the proof is likelier to be on the author's path
 */
record Line(
    Kind kind,
    String gap,
    String text,
    ParsedScript parsed,
    Script script,
    int start,
    int place,
    boolean isEvidence) {
  enum Kind {
    TACTIC,
    COMMAND,
    OPEN,
    CLOSE,
    END
  }

  /** Returns the lines of a text. The last is its {@code END}. */
  static List<Line> all(ParsedScript parsed) {
    List<Line> lines = new ArrayList<>();
    int end = add(parsed, parsed.script().children(), 0, lines);
    lines.add(
        new Line(
            Kind.END,
            parsed.bytes().substring(end),
            "",
            parsed,
            parsed.script(),
            end,
            lines.size(),
            false));
    return lines;
  }

  private static int add(ParsedScript parsed, List<Script> sentences, int from, List<Line> lines) {
    String bytes = parsed.bytes();
    int at = from;
    for (Script sentence : sentences) {
      ParsedScript.Span span = parsed.span(sentence);
      if (sentence instanceof Block block) {
        at =
            add(
                Kind.OPEN,
                parsed,
                block,
                at,
                span.start(),
                span.start() + Source.encode(block.mark()).length(),
                lines);
        at = add(parsed, block.children(), at, lines);
        boolean hasBrace = block.mark().endsWith("{") && span.end() > at;
        at =
            add(
                Kind.CLOSE,
                parsed,
                block,
                at,
                hasBrace ? span.end() - 1 : at,
                hasBrace ? span.end() : at,
                lines);
      } else {
        int end =
            span.end()
                + (bytes.startsWith("...", span.end())
                    ? 3
                    : bytes.startsWith(".", span.end()) ? 1 : 0);
        // A brace that closes nothing must fail, as a tactic can, so that it is dropped.
        boolean isCommand = sentence instanceof Command && !sentence.text().equals("}");
        at =
            add(
                isCommand ? Kind.COMMAND : Kind.TACTIC,
                parsed,
                sentence,
                at,
                span.start(),
                end,
                lines);
      }
    }
    return at;
  }

  private static int add(
      Kind kind,
      ParsedScript parsed,
      Script script,
      int from,
      int start,
      int end,
      List<Line> lines) {
    String bytes = parsed.bytes();
    lines.add(
        new Line(
            kind,
            bytes.substring(from, start),
            bytes.substring(start, end),
            parsed,
            script,
            start,
            lines.size(),
            true));
    return end;
  }

  Line after(String otherGap) {
    return new Line(kind, otherGap, text, parsed, script, start, place, isEvidence);
  }

  Line at(int otherPlace, boolean counts) {
    return new Line(kind, gap, text, parsed, script, start, otherPlace, counts);
  }

  boolean endsBlock() {
    return kind == Kind.CLOSE || kind == Kind.END;
  }

  /** Returns whether it is an {@code admit} that the follower has put in. */
  boolean isGap() {
    return script instanceof Script.Admit && !isEvidence;
  }

  boolean unshelves() {
    return kind == Kind.COMMAND && text.startsWith("Unshelve");
  }

  boolean isBullet() {
    return script instanceof Block block && !block.mark().isEmpty() && !block.mark().endsWith("{");
  }

  /** The parser ends a block where the proof ends, if its brace is missing. */
  boolean isMissingBrace() {
    return kind == Kind.CLOSE
        && text.isEmpty()
        && script instanceof Block block
        && block.mark().endsWith("{");
  }

  /** Returns the line break and the margin before it, or nothing if it does not start a line. */
  String lineBreak() {
    int newline = gap.lastIndexOf('\n');
    String rest =
        newline < 0
            ? ""
            : gap.substring(gap.startsWith("\r\n", newline - 1) ? newline - 1 : newline);
    return rest.isBlank() ? rest : "";
  }

  int startOf(Script part) {
    return parsed.span(part).start() - start;
  }

  int endOf(Script part) {
    return parsed.span(part).end() - start;
  }

  String textOf(Script part) {
    return text.substring(startOf(part), endOf(part));
  }

  /** Returns its text with another in place of a range. */
  String with(int from, int to, String other) {
    return text.substring(0, from) + other + text.substring(to);
  }

  String with(Script part, String other) {
    return with(startOf(part), endOf(part), other);
  }
}
