package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Nodes;
import proxima.coq.graph.Subgraph;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.PrintedStep;

class ExtractCommandTest {
  @TempDir Path home;
  private Shell shell;
  private Dataset dataset;

  @BeforeEach
  void extract() throws Exception {
    ToyProject.extracted();
    shell = new Shell(home);
    dataset = Dataset.open(Path.of(ToyProject.DATASET));
  }

  @Test
  void keepsTheTrainingTacticsThatAreSeenSixTimes() throws Exception {
    ToyProject.extracted().says("Toy", "training", "test", "4 base tactics");
    assertEquals(
        Set.of("halve", "apply _", "reflexivity", "exact _"),
        dataset.tactics().stream().map(tactic -> tactic.sample("_")).collect(Collectors.toSet()));
  }

  @Test
  void aStepHasItsArgumentInScopeAndNotItsOwnTheorem() {
    Dataset.Library unseen = dataset.libraries().get(dataset.libraries().size() - 1);
    Dataset.Sample step = dataset.step(unseen.firstStep() + 5);
    int argument = step.uses().get(0).arguments()[0];
    assertEquals("Toy.Unseen:make_qq1", dataset.entryName(argument));
    assertTrue(dataset.definition(argument) >= dataset.trainingDefinitions());
    List<String> alive =
        IntStream.range(unseen.firstEntry(), unseen.entriesEnd())
            .filter(entry -> dataset.isAlive(entry, step.proof()))
            .mapToObj(dataset::entryName)
            .toList();
    assertTrue(alive.containsAll(List.of("Toy.Unseen:make_qq1", "Toy.Unseen:has_qq0")), "" + alive);
    assertFalse(alive.contains("Toy.Unseen:has_qq1"), "" + alive);
  }

  @Test
  void aStepHasItsGoalAndItsTacticAsText() {
    PrintedStep step =
        dataset.printed(dataset.libraries().get(dataset.libraries().size() - 1).firstStep() + 1);
    assertEquals("apply make_qq0", step.tactic());
    assertTrue(step.goal().get(0).startsWith("|- qq0 ("), step::toString);
  }

  @Test
  void clustersComeInDependencyOrder() {
    Nodes graph = dataset.graph();
    int references = 0;
    for (int definition = 0; definition < dataset.definitions(); definition++) {
      Subgraph cluster = new Subgraph(graph, dataset.cluster(definition), Integer.MAX_VALUE);
      for (int vertex = 0; vertex < cluster.size(); vertex++) {
        int node = cluster.node(vertex);
        if (Graph.isGlobal(graph.label(node)) && cluster.binder(vertex) == Subgraph.NONE) {
          assertTrue(
              graph.payload(node) >= 0 && graph.payload(node) < definition,
              dataset.name(definition));
          references++;
        }
      }
    }
    assertTrue(references > 1000);
  }

  @Test
  void resumesToTheSameDataset() throws Exception {
    shell.run("cp", "-r", ToyProject.DATASET, "data").exits(0);
    shell
        .run("sh", "-c", "rm data/dataset; truncate -s 50 data/transcripts/Toy.Lessons-*")
        .exits(0);
    shell.proxima("train", "data", "-o", "m.pt").exits(1).says("data holds no dataset");
    shell
        .proxima("extract", "-R", ToyProject.SOURCES, "Toy", "--test", "Toy.Unseen", "-o", "data")
        .exits(0)
        .says("1 read");
    assertEquals(dataset.digest(), Dataset.open(home.resolve("data")).digest());
  }

  private List<String> tactics(String folder) throws Exception {
    Dataset read = Dataset.open(home.resolve(folder));
    Dataset.Library own = read.libraries().get(read.libraries().size() - 1);
    return IntStream.range(own.firstStep(), own.stepsEnd())
        .mapToObj(step -> read.printed(step).tactic())
        .toList();
  }

  /** The found proof needs the hypothesis. If the theorem took it on, the last line would fail. */
  @Test
  void foundProofsAreLearntBesideTheAuthors() throws Exception {
    shell.write(
        "src/A.v",
        """
        Section S. Hypothesis given : True.
        Lemma both : True /\\ True. Proof. exact (conj I I). Qed.
        Lemma same : 0 = 0. Proof. reflexivity. Qed.
        End S.
        Check both : True /\\ True.
        """);
    shell.run(Shell.COQ, "c", "-q", "-R", "src", "Toy", "src/A.v").exits(0);
    String[] extract = {"extract", "-R", "src", "Toy", "-o", "data", "--found", "run"};
    shell.proxima(extract).exits(2).says("run has no results.jsonl");
    shell
        .proxima("bench", "-R", "src", "Toy", "--solver", "mine=split; exact given", "-o", "run")
        .exits(0);
    shell.proxima(extract).exits(0);
    List<String> authors = List.of("exact (conj I I)", "reflexivity");
    assertEquals(
        List.of("split", "exact given", "exact given", authors.get(0), "split", authors.get(1)),
        tactics("data"));

    shell.run("sed", "-i", "s/exact given/exact lost/", "run/results.jsonl").exits(0);
    shell.proxima(extract).exits(0).says("Toy.A does not compile with its found proofs", "lost");
    assertEquals(authors, tactics("data"));
  }

  @Test
  void refusesToTrainOnWhatLoadsATestLibrary() throws Exception {
    shell
        .proxima("extract", "-R", ToyProject.SOURCES, "Toy", "--test", "Toy.Lessons", "-o", "data")
        .exits(2)
        .says("the training library Toy.Unseen loads the test library Toy.Lessons");
    assertFalse(Files.exists(home.resolve("data/dataset")));
  }

  @Test
  void aBadDatasetIsRefusedByName() throws Exception {
    byte[] whole = Files.readAllBytes(Path.of(ToyProject.DATASET, "dataset"));
    assertRefused(Arrays.copyOf(whole, whole.length - 4), "is truncated");
    assertRefused(changed(whole, 0), "is not a Proxima dataset");
    assertRefused(changed(whole, 8), "is a dataset of version 3");
    assertRefused(changed(whole, whole.length / 2), "is damaged");
  }

  private static byte[] changed(byte[] bytes, int at) {
    byte[] copy = bytes.clone();
    copy[at]++;
    return copy;
  }

  private void assertRefused(byte[] content, String cause) throws Exception {
    Files.write(shell.write("bad/dataset", ""), content);
    shell.proxima("train", "bad", "-o", "m.pt").exits(1).says("bad/dataset " + cause);
  }
}
