package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The premise index that {@code proxima learn} stores, and the one that a search stores. */
class PremiseCacheTest {
  /** It does without the prelude, which would take long to learn. */
  private static final String LIBRARY =
      """
      Module Rules.
        Parameters (thing : Set) (it : thing) (part : forall _ : thing, thing) (light : forall _ : thing, Prop).
        Axiom feather : forall x, light (part x).
      End Rules.
      """;

  private static final String GOAL =
      "Require Import A B. Goal Rules.light (Rules.part Rules.it). Proof. synth. Qed.";

  @TempDir Path home;

  private Path fileOfA(String cache) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(cache).resolve("proxima/premises"))) {
      return files
          .filter(it -> it.getFileName().toString().startsWith("A-"))
          .findAny()
          .orElseThrow();
    }
  }

  @Test
  void aLibraryThatIsRebuiltUnderAnEditorLeavesNoStaleIndex() throws Exception {
    Coq coq = new Coq(home).withCache(home.resolve("cache"));
    coq.compile("A", LIBRARY).exits(0);
    String goal = "Goal Rules.light (Rules.part Rules.it). Proof. synth. Qed.";
    try (Toplevel editor = new Toplevel(coq)) {
      editor.ask("Definition here := 0. Require Import A.").exits(0);
      coq.compile("A", LIBRARY.replace("feather", "straw")).exits(0);
      editor.ask(goal).exits(0).says("feather");
      editor.ask("Reset here. Require Import A. " + goal).exits(0).says("straw");
    }
    coq.run("Require Import A. " + goal).exits(0).says("straw");
  }

  @Test
  void bothAreTheSameWhateverElseIsLoadedAndTheNextSearchReadsIt() throws Exception {
    Coq coq = new Coq(home);
    coq.compile("A", LIBRARY, "-noinit").exits(0);
    coq.compile("B", "Require A. Module Copy. Include A.Rules. End Copy.").exits(0);

    String cold =
        coq.withCache(home.resolve("searched")).run(GOAL).exits(0).says("feather").output();
    Object file = Files.getAttribute(fileOfA("searched"), "fileKey");
    assertEquals(cold, coq.run(GOAL).exits(0).output());
    assertEquals(file, Files.getAttribute(fileOfA("searched"), "fileKey"));

    coq.withCache(home.resolve("learnt"))
        .shell
        .proxima("learn", "--coq-flag=-noinit", "-Q", ".", "", "A")
        .exits(0);
    assertEquals(-1, Files.mismatch(fileOfA("searched"), fileOfA("learnt")));
  }
}
