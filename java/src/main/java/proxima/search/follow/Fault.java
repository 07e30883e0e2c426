package proxima.search.follow;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.script.Script;
import proxima.script.Script.Branches;
import proxima.script.Script.Select;
import proxima.script.Script.Then;
import proxima.search.follow.Stepper.Result;
import proxima.search.follow.Stepper.State;

/**
 * The innermost part of a sentence that fails.
 *
 * @param around the parts that hold it, from the outermost
 * @param state has the goal on which it fails. For cases, and for what {@code by} leaves open, it
 *     has all.
 * @param missing the name that does not exist, if that is why
 * @param worksElsewhere it does not fail on all of its goals
 */
record Fault(
    Script part, List<Script> around, State state, String missing, boolean worksElsewhere) {
  /** Goes inside a script that fails on these goals. */
  static Fault of(Script script, State state, LineRunner runner) {
    return new Finder(runner).find(script, List.of(), state, false);
  }

  /** Returns the sequence that it is a part of, or else itself alone. */
  List<Script> siblings() {
    return around.isEmpty() || !(around.get(around.size() - 1) instanceof Then then)
        ? List.of(part)
        : then.children();
  }

  /** Returns its place among its {@link #siblings}. */
  @SuppressWarnings("ReferenceEquality") // Equal steps may stand at several places.
  int place() {
    return IntStream.range(0, siblings().size())
        .filter(i -> siblings().get(i) == part)
        .findFirst()
        .orElseThrow();
  }

  private record Finder(LineRunner runner) {
    Result run(Script script, State state) {
      return runner.onAll(state, script.text(), runner.sentenceMillis());
    }

    Fault find(Script script, List<Script> around, State all, boolean worksElsewhere) {
      List<State> failing =
          all.goals().size() < 2
              ? List.of()
              : all.goals().stream()
                  .map(it -> all.on(List.of(it)))
                  .filter(it -> run(script, it).after() == null)
                  .toList();
      State state = failing.isEmpty() ? all : failing.get(0);
      boolean isPartial =
          worksElsewhere || (!failing.isEmpty() && failing.size() < all.goals().size());
      List<Script> path = Stream.concat(around.stream(), Stream.of(script)).toList();
      Fault inner = null;
      if (script instanceof Then then) {
        inner = inSequence(then, path, state, isPartial);
      } else if (!(script instanceof Select) && script.children().size() == 1) {
        Script body = script.children().get(0);
        State left = run(body, state).after();
        inner =
            left == null
                ? find(body, path, state, isPartial)
                : new Fault(script, around, left, "", isPartial);
      }
      return inner != null
          ? inner
          : new Fault(script, around, state, run(script, state).missing(), isPartial);
    }

    private @Nullable Fault inSequence(
        Then then, List<Script> path, State start, boolean isPartial) {
      State state = start;
      for (int i = 0; i < then.children().size(); i++) {
        Script part = then.children().get(i);
        Result result =
            part.selectsGoals()
                ? run(new Then(then.children().subList(0, i + 1)), start)
                : run(part, state);
        if (result.after() != null) {
          state = result.after();
        } else if (part instanceof Branches && part.children().size() == state.goals().size()) {
          return inCases(part, path, state);
        } else {
          return part.selectsGoals()
              ? new Fault(part, path, state, result.missing(), isPartial)
              : find(part, path, state, isPartial);
        }
      }
      return null;
    }

    private Fault inCases(Script cases, List<Script> around, State start) {
      State state = start;
      for (int i = 0; i < start.goals().size(); i++) {
        State own = state.on(List.of(start.goals().get(i)));
        State after = run(cases.children().get(i), own).after();
        if (after == null) {
          return find(
              cases.children().get(i),
              Stream.concat(around.stream(), Stream.of(cases)).toList(),
              own,
              false);
        }
        state = after;
      }
      return new Fault(cases, around, start, "", false);
    }
  }
}
