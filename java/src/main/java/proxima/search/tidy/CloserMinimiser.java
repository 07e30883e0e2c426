package proxima.search.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import proxima.coq.tactic.Words;
import proxima.script.Clauses;
import proxima.script.Script;
import proxima.script.Script.Step;
import proxima.script.Script.Then;
import proxima.script.Script.Try;
import proxima.search.tidy.run.PendingGoals;
import proxima.search.tidy.run.StepRunner;

/** Drops the facts that a closing step poses, and the lemmas after {@code using}, if it can. */
record CloserMinimiser(StepRunner runner) {
  private static final Set<String> TAKING_LEMMAS = Set.of("auto", "eauto", "trivial", "firstorder");

  /** {@code closer} must close the first goal, which must be alone. So does the result. */
  Script minimise(PendingGoals goals, Script closer) {
    List<Script> parts = closer.parts();
    List<Integer> posed =
        IntStream.range(0, parts.size() - 1).filter(i -> poses(parts.get(i))).boxed().toList();
    Function<List<Integer>, List<Script>> keeping =
        kept ->
            IntStream.range(0, parts.size())
                .filter(i -> kept.contains(i) || !posed.contains(i))
                .mapToObj(parts::get)
                .toList();
    List<Integer> kept =
        needed(posed, some -> runner.closes(goals, Script.then(keeping.apply(some))));
    return withFewerLemmas(goals, keeping.apply(kept));
  }

  private static boolean poses(Script part) {
    return part instanceof Try tried
        ? poses(tried.body())
        : part.verb().equals("pose") && part.words().at(1).equals("proof");
  }

  private Script withFewerLemmas(PendingGoals goals, List<Script> parts) {
    if (!(parts.get(parts.size() - 1) instanceof Step last)
        || !TAKING_LEMMAS.contains(last.verb())
        || !last.clauses().has("using")) {
      return parts.size() == 1 ? parts.get(0) : new Then(parts);
    }
    Clauses clauses = last.clauses();
    Function<List<String>, Script> using =
        lemmas -> {
          Clauses fewer =
              lemmas.isEmpty()
                  ? clauses.without("using")
                  : clauses.with("using", String.join(", ", lemmas));
          List<Script> edited = new ArrayList<>(parts);
          edited.set(parts.size() - 1, last.with(fewer.text()));
          return Script.then(edited);
        };
    return using.apply(
        needed(
            Words.of(clauses.get("using")).split(","),
            some -> runner.closes(goals, using.apply(some))));
  }

  /**
   * Drops halves, then quarters and so on down to single items, so that a few items out of many are
   * found in few trials. It starts from the end, since the best items come first.
   */
  static <T> List<T> needed(List<T> items, Predicate<List<T>> suffice) {
    List<T> kept = items;
    int chunk = Integer.MAX_VALUE;
    while (chunk > 1) {
      chunk = (Math.min(chunk, kept.size()) + 1) / 2;
      for (int end = kept.size(); end > 0; end -= chunk) {
        List<T> fewer = new ArrayList<>(kept);
        fewer.subList(Math.max(0, end - chunk), end).clear();
        if (suffice.test(fewer)) {
          kept = fewer;
        }
      }
    }
    return kept;
  }
}
