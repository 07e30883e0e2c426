package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;
import proxima.app.cli.ToyProject;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.torch.ComputeDevice;

class Graph2TacTest {
  private static final String UNSEEN =
      """
      Module Hidden. Inductive lucky : nat -> Prop := dice : forall n, n = 1 + 1 -> lucky n. End Hidden.
      Ltac halve := split.
      Goal Hidden.lucky (1 + 1) /\\ True.
      """;

  /** Nothing decides its first hypothesis, so no test ends the search. */
  private static final String FALSEHOOD =
      "Parameter unknown : Prop. Goal forall P : Prop, unknown -> P -> ~ P. Set Proxima Effort 6. Fail synth. Abort.\n";

  @TempDir Path home;
  private Coq coq;
  private String model;

  @BeforeEach
  void open() throws Exception {
    coq = new Coq(home).withCache(home.resolve("cache"));
    model = "Set Proxima Model \"" + ToyProject.model() + "\".\n";
  }

  @Test
  void provesWithADefinitionThatItNeverSaw() throws Exception {
    for (String solver : List.of("graph2tac", "graph2tac-recalc", "graph2tac-frozen")) {
      // Frozen gives a new definition a random embedding, so it ranks one only by chance.
      String offer = solver.endsWith("frozen") ? "apply " : "apply Hidden.dice (cost";
      coq.run(
              model
                  + "Set Proxima Solver \""
                  + solver
                  + "\".\n"
                  + UNSEEN
                  + "Set Proxima Full Trace. debug synth. Qed.")
          .exits(0)
          .says(offer, "Graph2Tac", "Try this: halve;");
    }
  }

  @Test
  void runsInsideCoq() throws Exception {
    String settings = Coq.engine("in-process") + model + "Set Proxima Solver \"graph2tac\".\n";
    coq.run(settings + UNSEEN + "synth. Qed.").exits(0).says("Try this: halve;");
  }

  @Test
  void runsOnAServerThatChoosesTheModel() throws Exception {
    try (Served server = new Served(home.resolve("server"), "--model", ToyProject.model())) {
      String settings = server.admit(coq) + "Set Proxima Solver \"graph2tac\".\n";
      coq.run(settings + UNSEEN + "synth. Qed.").exits(0).says("Try this: halve;");
      coq.run(settings + model + Coq.EASY).exits(1).says("Unset Proxima Model");
      assertFalse(Files.exists(home.resolve("server/cache")));
    }
  }

  @Test
  void offersOnlyTacticsThatExistHere() throws Exception {
    String withoutLtac = UNSEEN.replace("Ltac halve := split.", "");
    String trace =
        coq.run(
                model
                    + "Set Proxima Solver \"graph2tac\".\n"
                    + withoutLtac
                    + "Set Proxima Full Trace. Set Proxima Effort 3. try debug synth. Abort.")
            .exits(0)
            .says("Predictions for goal 1")
            .output();
    assertFalse(trace.contains("halve"), trace);
  }

  @Test
  void learnFillsTheCacheThatASearchReads() throws Exception {
    coq.shell.proxima("learn", "Coq.Init.Peano", "--model", ToyProject.model()).exits(0);
    Path learnt = cached(Shell.RELEASE.corePrefix() + ".Init.Peano-");
    byte[] fromLearning = Files.readAllBytes(learnt);
    Files.delete(learnt);
    coq.run(model + "Set Proxima Solver \"graph2tac\".\n" + Coq.EASY).exits(0);
    assertArrayEquals(fromLearning, Files.readAllBytes(learnt));
  }

  @Test
  void theEmbeddingsOfAModelThatIsNoLongerUsedAreSwept() throws Exception {
    Path old = coq.shell.write("cache/proxima/embeddings/old-update/A-1.embeddings", "");
    Path recent = coq.shell.write("cache/proxima/embeddings/recent-update/A-1.embeddings", "");
    Files.setLastModifiedTime(old, FileTime.from(Instant.now().minus(Duration.ofDays(31))));
    coq.shell.proxima("learn", "Coq.Init.Notations", "--model", ToyProject.model()).exits(0);
    assertFalse(Files.exists(old.getParent()));
    assertTrue(Files.exists(recent));
  }

  private Path cached(String prefix) throws Exception {
    try (Stream<Path> files = Files.walk(home.resolve("cache/proxima/embeddings"))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .findFirst()
          .orElseThrow();
    }
  }

  @Test
  void whatTheUserChoseAndCannotHaveIsAnError() throws Exception {
    coq.shell.write("text.pt", "not a model");
    coq.run("Set Proxima Model \"text.pt\".\n" + Coq.EASY).exits(1).says("text.pt is truncated");
    coq.run("Set Proxima Model \"none.pt\".\n" + Coq.EASY).exits(1).says("no readable model");
    coq.run(model + "Set Proxima Device \"cuda:99\".\n" + Coq.EASY)
        .exits(1)
        .says("is not available");
    coq.run("Set Proxima Device \"tpu\".\n" + Coq.EASY).exits(1).says("no device");
  }

  @Test
  void aCombinationLacksOnlyThePartThatItNames() throws Exception {
    String hopeless =
        """
        Definition both (A B : Prop) := A /\\ B.
        Lemma both_left : forall A B : Prop, both A B -> A. Proof. intros A B H. apply H. Qed.
        Lemma other : forall A : Prop, A -> A. Proof. intros A H. now exact H. Qed.
        Parameter C : Prop.
        Set Proxima Full Trace.
        Lemma both_any : forall A B : Prop, both A B -> both C A. Proof. Set Proxima Effort 3. try debug synth. Abort.
        """;
    Map<String, String> sources =
        Map.of(
            "knn", ", other)",
            "similar-proofs", "the script of both_left.",
            "premises", ", premises)",
            "unfolding", ", unfolding rules)",
            "decision-procedures", ", decision procedures)",
            "network", ", Graph2Tac)");
    for (String missing : sources.keySet()) {
      String solver = "Set Proxima Solver \"combined-without-" + missing + "\".\n";
      String trace = coq.run(model + solver + hopeless).exits(0).output();
      sources.forEach(
          (part, source) ->
              assertEquals(!part.equals(missing), trace.contains(source), solver + part));
    }
  }

  /** Makes the toy model the shipped one. */
  private Path install() throws Exception {
    Path installed = Files.createDirectory(home.resolve("installed"));
    Files.copy(Path.of(ToyProject.model()), installed.resolve("graph2tac.pt"));
    coq.shell.set("PROXIMA_JAVA_OPTIONS", "-Dproxima.home=" + installed);
    return installed;
  }

  @Test
  void theDefaultSolverTakesUpTheNetworkForAHardGoal() throws Exception {
    Files.createSymbolicLink(
        install().resolve("libtorch"), Shell.PREFIX.resolve("lib/coq-proxima/libtorch"));
    String easy = coq.run("Goal True. debug synth. Qed.").exits(0).output();
    assertFalse(easy.contains("Graph2Tac"), easy);
    coq.run(FALSEHOOD.replace("Fail synth", "try debug synth")).exits(0).says("Graph2Tac");
  }

  /** It knows a definition by its structure, which survives a move to another library. */
  @Test
  void theShippedModelKnowsTheStandardLibraryOfThisRelease() throws Exception {
    List<String> names =
        List.of(
            "nat",
            "eq",
            "and",
            "ex",
            "list",
            "map",
            "Nat.add",
            "Z",
            "Z.add",
            "app_assoc",
            "Nat.add_comm");
    StringBuilder source = new StringBuilder("Require Import List ZArith.\n");
    names.forEach(name -> source.append("Proxima Inspect ").append(name).append(".\n"));
    List<String> hashes =
        coq.run(source.toString())
            .exits(0)
            .output()
            .lines()
            .filter(it -> it.matches("[0-9a-f]{16} .*"))
            .toList();
    assertTrue(hashes.size() >= names.size(), hashes.toString());
    try (Graph2TacModel shipped =
        Graph2TacModel.load(Graph2TacFile.open(Graph2TacFile.shipped()), ComputeDevice.cpu())) {
      for (String line : hashes) {
        assertTrue(shipped.table().rowOf(Long.parseUnsignedLong(line, 0, 16, 16)) >= 0, line);
      }
    }
  }
}
