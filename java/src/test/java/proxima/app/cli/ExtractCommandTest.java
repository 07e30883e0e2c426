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
