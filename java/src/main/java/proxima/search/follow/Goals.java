package proxima.search.follow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import proxima.coq.graph.Sequent;
import proxima.search.follow.Stepper.State;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.GoalReader;

/** What is known of the first goal of each state. Coq describes a goal only once. */
final class Goals {
  private final Stepper coq;
  private final GoalReader reader;
  private final Map<String, Stepper.Exposed> exposed = new HashMap<>();

  Goals(Stepper coq, GoalReader reader) {
    this.coq = coq;
    this.reader = reader;
  }

  Goal first(State state) {
    return expose(state).goal();
  }

  boolean isProposition(State state) {
    return state.goals().isEmpty() || expose(state).isProposition();
  }

  List<String> hypotheses(State state) {
    if (state.goals().isEmpty()) {
      return List.of();
    }
    Sequent sequent = reader.sequent(first(state));
    return IntStream.range(0, sequent.size()).mapToObj(sequent::name).toList();
  }

  private Stepper.Exposed expose(State state) {
    return exposed.computeIfAbsent(
        state.number() + " " + state.goals().get(0), it -> coq.expose(state));
  }
}
