package proxima.plugin;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code synth with cache} mends a script that no longer works. */
class StaleCacheTest {
  private static final String LIBRARY =
      """
      Require Import Lia.
      Inductive riddle : nat -> Prop := answer : forall n m, m * m = n -> riddle n.
      Lemma riddle_of_square : forall m, riddle (m * m).
      Proof. intros m. exact (answer _ m eq_refl). Qed.
      """;

  @TempDir Path home;

  @Test
  void aNameThatIsGoneIsReplacedAndTheRestIsKept() throws Exception {
    new Coq(home)
        .run(
            LIBRARY
                + """
                Goal True /\\ riddle 169.
                Proof. synth with cache (split; [constructor | apply (square_riddle 13)]). Qed.
                Goal forall n, n < 5 -> n < 6.
                Proof. synth with cache (intros n small; omega). Qed.
                """)
        .exits(0)
        .says(
            "no longer works: The ",
            "square_riddle was not found",
            "Try this: split; [constructor | apply (riddle_of_square 13)].",
            "Try this: intros n small; lia.");
  }
}
