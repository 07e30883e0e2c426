package proxima.search.follow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.coq.source.Source;
import proxima.coq.tactic.Words;
import proxima.coq.wire.Wire;
import proxima.script.Script;
import proxima.script.Script.Select;
import proxima.script.Script.Step;
import proxima.search.follow.Stepper.Result;
import proxima.search.follow.Stepper.State;
import proxima.search.limits.Deadline;

/**
 * Runs lines as Coq would, with their bullets and selectors, until one fails. It runs no tactic
 * twice on the same goals.
 */
final class LineRunner {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,6})\\s*(?:-\\s*(\\d{1,6}))?\\s*:.*");

  /** An author's sentence may take this share of the time that is left, and at least a second. */
  private static final double SENTENCE_SHARE = 0.3;

  /** A guess at one step gets this long. */
  static final int TRIAL_MILLIS = 250;

  private final Stepper coq;
  private final Task task;
  private final Wire.Following following;
  private final Deadline deadline;
  private final String ellipsis;
  private final Map<String, Result> results = new HashMap<>();

  LineRunner(Stepper coq, Task task, List<Line> lines, Deadline deadline) {
    this.coq = coq;
    this.task = task;
    following = task.following();
    this.deadline = deadline;
    Line first = lines.get(0);
    String opener = first.kind() == Line.Kind.COMMAND ? first.script().text() : "";
    ellipsis =
        Words.of(opener).all().stream()
            .filter(it -> it.text().equals("with"))
            .findFirst()
            .map(it -> opener.substring(it.end()))
            .orElse("idtac");
  }

  /** Returns the cursor at the first line that cannot run, which may be the end. */
  Cursor run(Cursor start) {
    Cursor cursor = start;
    for (Cursor next = step(cursor); next != null; next = step(cursor)) {
      cursor = next;
    }
    return cursor;
  }

  boolean isComplete(Cursor cursor) {
    return cursor.next().kind() == Line.Kind.END
        && (following.mayStayOpen()
            || (!cursor.hasGoal() && task.first().shelf().containsAll(cursor.state().shelf())));
  }

  /** Returns null if the next line cannot run. */
  @Nullable Cursor step(Cursor cursor) {
    Line line = cursor.next();
    State state = cursor.state();
    List<Integer> goals = state.goals();
    List<Cursor.Waiting> waiting = new ArrayList<>(cursor.waiting());
    State after = null;
    if (line.kind() == Line.Kind.TACTIC) {
      after = sentence(line, state);
    } else if (line.kind() == Line.Kind.COMMAND) {
      after =
          line.unshelves()
              ? new State(state.number(), joined(goals, state.shelf()), List.of())
              : state;
    } else if (line.kind() == Line.Kind.OPEN) {
      Matcher number = RANGE.matcher(line.text());
      int place = number.matches() ? Integer.parseInt(number.group(1)) - 1 : 0;
      if (place >= 0 && place < goals.size()) {
        waiting.add(
            new Cursor.Waiting(goals.subList(0, place), goals.subList(place + 1, goals.size())));
        after = state.on(List.of(goals.get(place)));
      }
    } else if (line.kind() == Line.Kind.CLOSE
        && ((goals.isEmpty() && !line.isMissingBrace()) || isLeftOpen(cursor))) {
      Cursor.Waiting others = waiting.remove(waiting.size() - 1);
      // Unification may have solved some of them meanwhile.
      after =
          advance(state.on(joined(others.earlier(), others.later())), 0, 0, "idtac", TRIAL_MILLIS)
              .after();
    }
    return after == null
        ? null
        : new Cursor(
            cursor,
            cursor.rest().subList(1, cursor.rest().size()),
            after,
            waiting,
            cursor.renames());
  }

  private boolean isLeftOpen(Cursor cursor) {
    return following.mayStayOpen() && cursor.rest().stream().allMatch(it -> it.text().isEmpty());
  }

  /**
   * Returns the places of the first goal that a sentence runs on and after the last, or nothing if
   * they are not there.
   */
  List<Integer> selection(Line line, State state) {
    int goals = state.goals().size();
    int from = 0;
    int to = following.selectsAll() ? goals : 1;
    if (line.script() instanceof Select select) {
      Matcher range = RANGE.matcher(select.selector());
      from = range.matches() ? Integer.parseInt(range.group(1)) - 1 : 0;
      to =
          !range.matches()
              ? goals
              : range.group(2) == null ? from + 1 : Integer.parseInt(range.group(2));
    } else if (following.isStrict() && goals > 1) {
      return List.of();
    }
    return from < 0 || from > to || to > goals ? List.of() : List.of(from, to);
  }

  /** Returns the part of a sentence that runs on its {@link #selection}. */
  static Script body(Line line) {
    return line.script() instanceof Select select
            && (RANGE.matcher(select.selector()).matches()
                || !select.selector().matches("[\\d\\[].*"))
        ? select.body()
        : line.script();
  }

  private @Nullable State sentence(Line line, State state) {
    List<Integer> selection = selection(line, state);
    if (selection.isEmpty()) {
      return null;
    }
    return advance(
            state,
            selection.get(0),
            selection.get(1) - selection.get(0),
            tacticText(line),
            sentenceMillis())
        .after();
  }

  private String tacticText(Line line) {
    String tactic = Source.decode(line.textOf(body(line)));
    if (body(line) instanceof Select select) {
      tactic = "only %s (%s )".formatted(select.selector(), select.body().text());
    }
    return line.text().endsWith("...") ? "(%s ); (%s )".formatted(tactic, ellipsis) : tactic;
  }

  /** Returns what a sentence runs on its {@link #selection}. */
  Script tactic(Line line) {
    boolean isPlain = !(body(line) instanceof Select) && !line.text().endsWith("...");
    return isPlain ? body(line) : new Step(tacticText(line), Script.Binding.OPEN);
  }

  int sentenceMillis() {
    return (int)
        Math.min(task.sentenceMillis(), Math.max(1000, SENTENCE_SHARE * deadline.millisLeft()));
  }

  /** Runs a tactic on all the state's goals. */
  Result onAll(State state, String tactic, int millis) {
    return advance(state, 0, state.goals().size(), tactic, millis);
  }

  private Result advance(State state, int first, int count, String tactic, int millis) {
    String key = state.number() + " " + state.goals() + first + " " + count + " " + tactic;
    return results.computeIfAbsent(
        key, it -> coq.advance(state, first, count, tactic, deadline.allow(millis), false));
  }

  /** Returns Coq's error, or nothing if no one step is at fault. */
  String explain(Fault fault) {
    if (!(fault.part() instanceof Step) || fault.part().selectsGoals()) {
      return "";
    }
    State state = fault.state();
    String tactic = fault.part().text();
    return coq.advance(
            state, 0, state.goals().size(), tactic, deadline.allow(sentenceMillis()), true)
        .error();
  }

  private static List<Integer> joined(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
