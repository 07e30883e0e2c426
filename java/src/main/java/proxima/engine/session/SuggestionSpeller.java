package proxima.engine.session;

import java.util.List;
import java.util.stream.IntStream;
import proxima.coq.graph.Sequent;
import proxima.search.Suggestions;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.tidy.Tidier;
import proxima.search.tidy.run.GoalReader;

/** Writes the steps of {@code Suggest} as those of a proof are written. */
record SuggestionSpeller(Prover prover, GoalReader reader, Deadline deadline)
    implements Suggestions.Speller {
  @Override
  public String tidy(String tactic, Goal goal) {
    return new Tidier(prover, reader, deadline, 0).tidyStep(prover.parse(tactic), goal).text();
  }

  @Override
  public List<String> introduced(Goal before, Goal after) {
    Sequent later = reader.sequent(after);
    return IntStream.range(reader.sequent(before).size(), later.size())
        .mapToObj(later::name)
        .toList();
  }
}
