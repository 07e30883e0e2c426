package proxima.script;

import java.util.List;
import proxima.script.Script.Binding;
import proxima.script.Script.Step;
import proxima.script.Script.Then;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.ProofTree;

/** Short ways to write scripts in tests. */
public final class Scripts {
  private static final Goal SOME_GOAL = new Goal(0, 0, 0, 0, new int[0], -1);

  private Scripts() {}

  public static ProofTree step(String tactic, ProofTree... branches) {
    return step(new Step(tactic), branches);
  }

  public static ProofTree step(Script tactic, ProofTree... branches) {
    return new ProofTree(tactic, SOME_GOAL, true, false, List.of(branches));
  }

  public static Script then(Script... parts) {
    return new Then(List.of(parts));
  }

  static ProofTree swallowing(String tactic, ProofTree... branches) {
    return step(new Step(tactic, Binding.OPEN), branches);
  }

  static ProofTree sharesEvars(String tactic, ProofTree... branches) {
    return new ProofTree(new Step(tactic), SOME_GOAL, true, true, List.of(branches));
  }
}
