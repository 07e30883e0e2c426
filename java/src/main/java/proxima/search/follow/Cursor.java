package proxima.search.follow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proxima.script.Script.Select;
import proxima.search.follow.Stepper.State;

/**
 * A place in a script as it has been edited so far, and Coq's state there.
 *
 * @param before the cursor at the line that ran last, or null at the start
 * @param rest the lines that are yet to run
 * @param waiting for each open bullet or brace from the outermost, the goals before and after the
 *     one in focus
 * @param renames the names that the edits so far have replaced
 */
record Cursor(
    @Nullable Cursor before,
    List<Line> rest,
    State state,
    List<Waiting> waiting,
    Map<String, String> renames) {
  static final double GAIN_OF_GOAL = 1.2;
  private static final double GAIN_OF_SENTENCE = 0.7;

  record Waiting(List<Integer> earlier, List<Integer> later) {}

  Line next() {
    return rest.get(0);
  }

  boolean hasGoal() {
    return !state.goals().isEmpty();
  }

  int openGoals() {
    return state.goals().size()
        + waiting.stream().mapToInt(it -> it.earlier.size() + it.later.size()).sum();
  }

  /** Returns the cursors at the lines that have run, from the last. */
  List<Cursor> past() {
    List<Cursor> past = new ArrayList<>();
    for (Cursor cursor = before; cursor != null; cursor = cursor.before) {
      past.add(cursor);
    }
    return past;
  }

  /** Returns the cursors at the sentences that have led to the first goal, from the last. */
  List<Cursor> ancestors() {
    List<Cursor> ancestors = new ArrayList<>();
    int fewest = openGoals();
    for (Cursor cursor : past()) {
      if (cursor.openGoals() <= fewest
          && cursor.next().kind() == Line.Kind.TACTIC
          && !(cursor.next().script() instanceof Select)) {
        ancestors.add(cursor);
      }
      fewest = Math.min(fewest, cursor.openGoals());
    }
    return ancestors;
  }

  /** Returns the goals at which the follower has left a gap. */
  List<Integer> admitted() {
    return past().stream()
        .filter(it -> it.next().isGap())
        .map(it -> it.state.goals().get(0))
        .toList();
  }

  /** Returns the whole script. */
  String text() {
    List<Line> lines = new ArrayList<>(past().stream().map(Cursor::next).toList());
    Collections.reverse(lines);
    lines.addAll(rest);
    return textOf(lines);
  }

  static String textOf(List<Line> lines) {
    return lines.stream().map(it -> it.gap() + it.text()).collect(Collectors.joining());
  }

  Cursor with(List<Line> lines) {
    return new Cursor(before, lines, state, waiting, renames);
  }

  Cursor renaming(String old, String now) {
    Map<String, String> more = new LinkedHashMap<>(renames);
    more.put(old, now);
    return new Cursor(before, rest, state, waiting, more);
  }

  /**
   * Returns the place in {@code rest} after each of the sentences and blocks that are left in this
   * block.
   */
  List<Integer> unitEnds() {
    List<Integer> ends = new ArrayList<>();
    for (int at = 0, depth = 0; depth > 0 || !rest.get(at).endsBlock(); at++) {
      depth +=
          rest.get(at).kind() == Line.Kind.OPEN
              ? 1
              : rest.get(at).kind() == Line.Kind.CLOSE ? -1 : 0;
      if (depth == 0) {
        ends.add(at + 1);
      }
    }
    return ends;
  }

  /** Returns the place in {@code rest} of the line that ends this block. */
  int blockEnd() {
    return unitEnds().stream().reduce(0, Math::max);
  }

  /** Weighs the author's sentences that have changed the goals, from the one at this place on. */
  double gainSince(Cursor from, int place) {
    double gain = 0;
    for (Cursor after = this;
        after.before() != null && after.rest().size() < from.rest().size();
        after = after.before()) {
      Cursor at = after.before();
      Line line = at.next();
      if (line.kind() == Line.Kind.TACTIC
          && line.isEvidence()
          && line.place() >= place
          && !at.state().goals().equals(after.state().goals())) {
        gain += after.openGoals() < at.openGoals() ? GAIN_OF_GOAL : GAIN_OF_SENTENCE;
      }
    }
    return gain;
  }

  /** Returns the blocks beside it that have the same bullet, from the nearest. */
  List<List<Line>> siblings() {
    List<List<Line>> blocks = new ArrayList<>();
    List<Line> block = new ArrayList<>();
    for (Cursor at = before; at != null && at.waiting.size() >= waiting.size(); at = at.before) {
      block.add(0, at.next());
      if (at.waiting.size() == waiting.size()) {
        blocks.add(block);
        block = new ArrayList<>();
      }
    }
    int from = 0;
    for (int end : unitEnds()) {
      blocks.add(rest.subList(from, end));
      from = end;
    }
    Line bullet = LineEdits.siblingBullet(this);
    blocks.removeIf(it -> !(bullet == null ? "{" : bullet.text()).equals(it.get(0).text()));
    blocks.removeIf(it -> it.stream().anyMatch(Line::isGap));
    return blocks;
  }
}
