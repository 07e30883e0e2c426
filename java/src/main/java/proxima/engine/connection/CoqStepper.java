package proxima.engine.connection;

import java.util.List;
import java.util.stream.IntStream;
import proxima.coq.source.Source;
import proxima.coq.wire.Wire;
import proxima.predict.Scope;
import proxima.script.ParsedScript;
import proxima.search.follow.Stepper;
import proxima.search.follow.Stepper.State;

/**
 * Has Coq run an author's sentences for the follower.
 *
 * @param isStrict deprecated names fail, as they do in a search
 */
public record CoqStepper(Connection coq, CoqProver prover, CoqEnvironment scope, boolean isStrict)
    implements Stepper {
  @Override
  public Result advance(
      State state, int first, int count, String tactic, int millis, boolean explains) {
    int[] goals = state.goals().stream().mapToInt(Integer::intValue).toArray();
    Wire.Advanced after =
        coq.ask(
            new Wire.Advance(
                state.number(), goals, first, count, tactic, millis, explains, isStrict),
            Wire.Advanced.class);
    prover.charge(after.micros());
    return new Result(
        after.state() < 0
            ? null
            : new State(after.state(), boxed(after.goals()), boxed(after.shelf())),
        after.missing(),
        after.error());
  }

  private static List<Integer> boxed(int[] numbers) {
    return IntStream.of(numbers).boxed().toList();
  }

  @Override
  public Exposed expose(State state) {
    Wire.Exposed exposed =
        coq.ask(new Wire.Expose(state.number(), state.goals().get(0)), Wire.Exposed.class);
    scope.graph().append(exposed.graph());
    return new Exposed(prover.goal(exposed.goal()), exposed.isProposition());
  }

  @Override
  public boolean accepts(State state, int millis) {
    Wire.Checked checked = coq.ask(new Wire.Accept(state.number(), millis), Wire.Checked.class);
    prover.charge(checked.micros());
    return checked.accepted();
  }

  @Override
  public ParsedScript parse(String sentences) {
    return coq.parse(new Source(sentences).bytes(), true);
  }

  @Override
  public List<String> globals() {
    return coq.ask(new Wire.ListLabels(false), Wire.Labels.class).names().lines().toList();
  }

  @Override
  public List<String> spellings(String label) {
    return scope.meanings(label).stream().map(Scope.Meaning::spelling).distinct().toList();
  }
}
