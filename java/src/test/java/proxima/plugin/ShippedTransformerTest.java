package proxima.plugin;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the installed transformer from Coq. */
class ShippedTransformerTest {
  private static final String SOLVER = "Set Proxima Solver \"transformer\".\n";

  @TempDir Path home;

  @Test
  void provesAnEasyGoal() throws Exception {
    new Coq(home)
        .run(SOLVER + "Goal forall P Q : Prop, P /\\ Q -> Q /\\ P. debug synth. Qed.")
        .exits(0)
        .says(", the transformer)", "Try this:");
  }

  @Test
  void whatItWritesForAFalseGoalFailsLikeAnyTactic() throws Exception {
    new Coq(home)
        .run(
            SOLVER
                + "Goal True. synth. Qed.\nParameter P : Prop. Goal forall n : nat, P -> n + n = n. Set Proxima Effort 2. synth.")
        .exits(1)
        .says("synth found no proof");
  }
}
