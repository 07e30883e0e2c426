package proxima;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.bench.report.Summary;
import proxima.app.bench.suite.ResultsFile;
import proxima.app.bench.suite.Suite;
import proxima.app.cli.Shell;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.StepIndex;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.store.KnowledgeStore;
import proxima.knowledge.store.LibraryKey;
import proxima.knowledge.store.StoredIndex;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.graph2tac.DatasetAdapter;
import proxima.neural.train.graph2tac.Evaluator;

/**
 * Opens files that release 52a57a8 wrote. Its embeddings and journal are tested in their packages.
 */
public class ReleasedFormatsTest {
  public static final Path FOLDER = Path.of("java/src/test/resources/release-52a57a8");
  public static final LibraryKey KEY = new LibraryKey("Fixture.Tiny", "e923ebd19dbf6202");
  private static final List<String> THEOREMS =
      List.of("one", "two", "three", "four", "five", "six");

  @TempDir Path home;
  private Path files;

  /** Opening a file may mend it or mark it as used, so tests work on a copy. */
  public static Path copyInto(Path folder) throws IOException {
    Path copy = folder.resolve("released");
    try (Stream<Path> all = Files.walk(FOLDER)) {
      for (Path file : all.toList()) {
        Files.copy(file, copy.resolve(FOLDER.relativize(file)));
      }
    }
    return copy;
  }

  @BeforeEach
  void copy() throws IOException {
    files = copyInto(home);
  }

  private static List<String> theorems(byte[] recording) {
    return Wire.decodeRecording(recording).proofs().stream()
        .map(it -> Wire.decodeProof(it).name())
        .toList();
  }

  @Test
  void theKnowledgeFileGivesItsStepsAndItsRecording() {
    KnowledgeStore store =
        new KnowledgeStore(files.resolve("knowledge"), List.of(), new StepIndexer());
    StepIndex index =
        new StepIndex(
            KEY.name(), assertInstanceOf(StoredIndex.Present.class, store.open(KEY)).index());
    assertEquals("split", index.example(0).template().pattern());
    assertEquals(
        "Fixture.Tiny:holds", index.example(index.size() - 1).uses().get(0).argument().name());
    assertEquals(THEOREMS, theorems(store.recording(KEY).orElseThrow()));
  }

  @Test
  void theRecordingAndTheDescriptionsDecode() throws IOException {
    Path file = files.resolve(KEY.name() + "-" + KEY.digest() + ".replayed");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      Wire.Transcript transcript = Wire.decodeTranscript(in.readAllBytes());
      assertEquals(THEOREMS, theorems(transcript.recording()));
      List<String> defined = new ArrayList<>();
      for (Wire.Described part : Wire.decodeDescriptions(transcript.descriptions()).parts()) {
        Graph graph = Graph.of(part.graph());
        IntStream.of(part.clusters())
            .forEach(it -> defined.add(GlobalName.label(graph.text(graph.child(it, 0)))));
      }
      assertTrue(defined.containsAll(THEOREMS), defined::toString);
    }
  }

  @Test
  void theModelPredictsOnTheDataset() throws IOException {
    Dataset dataset = Dataset.open(files);
    assertEquals("627d8586", dataset.digest());
    try (Graph2TacModel model =
        Graph2TacModel.load(Graph2TacFile.open(files.resolve("tiny.pt")), ComputeDevice.cpu())) {
      Embeddings table =
          DatasetAdapter.embeddings(model, dataset, dataset.definitions(), EmbeddingSource.UPDATE);
      Hits hits =
          new Evaluator(dataset, model.network(), table)
              .evaluate(LibrarySample.draw(dataset, (library, step) -> true, 100).get(0));
      assertEquals(18, hits.top10());
      assertTrue(hits.top1() >= 12, hits::toString);
    }
  }

  @Test
  void theCheckpointResumesOnTheDataset() throws Exception {
    new Shell(home)
        .proxima(
            "train released -o released/tiny.pt --width 4 --hops 1 --batch 16 --updates 300 --rate 0.02"
                .split(" ", -1))
        .exits(0)
        .says("Resuming after update 200", "Update 300 of 300");
    List<String> curve = Files.readAllLines(files.resolve("tiny.csv"));
    assertTrue(Double.parseDouble(curve.get(3).split(",", -1)[2]) < 0.371, curve::toString);
  }

  @Test
  void theDatasetSaysHowToGetOneForTheTransformer() throws Exception {
    new Shell(home)
        .proxima("train", "released", "-o", "t.pt", "--architecture", "transformer")
        .exits(1)
        .says("version 1", "`proxima extract` again");
  }

  @Test
  void theResultsAreReportedOn() throws Exception {
    ResultsFile results = ResultsFile.earlier(files, Suite.read(files.resolve("suite.tsv")), 1);
    String summary = Summary.read(List.of(results)).text();
    assertTrue(
        summary.contains("mine (released): 0 of 2") && summary.contains("knn (released): 2 of 2"),
        summary);
  }
}
