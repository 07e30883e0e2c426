package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static proxima.app.cli.ToyProject.training;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Pointer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Role;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.model.ModelFile;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.EditedArchive;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.graph2tac.DatasetAdapter;
import proxima.neural.train.graph2tac.Evaluator;

class TrainCommandTest {
  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void extract() throws Exception {
    ToyProject.extracted();
    shell = new Shell(home);
  }

  /** On the steps whose tactics are in the dataset's vocabulary. */
  private static Hits hits(String file, String folder, Role role) throws Exception {
    Dataset dataset = Dataset.open(Path.of(folder));
    try (Graph2TacModel model =
        Graph2TacModel.load(Graph2TacFile.open(Path.of(file)), ComputeDevice.cpu())) {
      Evaluator evaluator =
          new Evaluator(
              dataset,
              model.network(),
              DatasetAdapter.embeddings(
                  model, dataset, dataset.definitions(), EmbeddingSource.UPDATE));
      List<LibrarySample> samples =
          LibrarySample.draw(
              dataset, (library, step) -> library.role() == role && !step.uses().isEmpty(), 1000);
      long nativeObjects = Pointer.totalCount();
      Hits hits = samples.stream().map(evaluator::evaluate).reduce(Hits.NONE, Hits::plus);
      assertTrue(Pointer.totalCount() <= nativeObjects, "predicting leaks native objects");
      return hits;
    }
  }

  @Test
  void overfitsATinyDatasetAndUsesDefinitionsThatItNeverSaw() throws Exception {
    int steps = 4 * ToyProject.THEOREMS;
    assertEquals(
        new Hits(steps, steps, steps), hits(ToyProject.model(), ToyProject.DATASET, Role.TRAINING));
    assertEquals(new Hits(24, 24, 24), hits(ToyProject.model(), ToyProject.DATASET, Role.TEST));
  }

  private String id(String model) throws Exception {
    return ModelFile.open(home.resolve(model)).id();
  }

  private void killAfter(String report, String... command) throws Exception {
    Process run = shell.start(command);
    while (run.isAlive() && !shell.output().contains(report)) {
      Thread.sleep(5);
    }
    run.destroyForcibly().waitFor();
  }

  @Test
  void aKilledRunResumesToTheSameWeights() throws Exception {
    shell.run(training("whole.pt", 120, "--jobs", "1")).exits(0).says("Update 120 of 120", "top-1");
    String[] command = training("cut.pt", 120, "--report-every", "7");
    killAfter("Update 14", command);
    assertNotEquals(id("whole.pt"), id("cut.pt"));
    shell.run(command).exits(0).says("Resuming after update");
    assertEquals(id("whole.pt"), id("cut.pt"));
    assertEquals(19, Files.readAllLines(home.resolve("cut.csv")).size());
    assertTrue(Files.readString(home.resolve("cut.svg")).contains("top-10 accuracy"));

    shell
        .run(training("cut.pt", 120, "--seed", "2"))
        .exits(1)
        .says("cut.checkpoint is of another run");
    shell.run("truncate", "-s", "9000", "cut.checkpoint");
    shell.run(command).exits(1).says("cut.checkpoint is truncated");
    shell.run("rm", "cut.checkpoint");
    shell.run(command).exits(1).says("cut.pt exists");
  }

  /** The old model stands for the one that was installed when the run began. */
  @ParameterizedTest
  @ValueSource(strings = {"graph2tac", "transformer"})
  void fineTuningResumesAfterAnUpgradeHasReplacedTheInstalledModel(String kind) throws Exception {
    if (kind.equals("graph2tac")) {
      Files.copy(Path.of(ToyProject.model()), home.resolve("old.pt"));
    } else {
      shell.run(fineTuning(kind, "old.pt", "--layers=1", "--width=32")).exits(0);
    }
    shell.run(fineTuning(kind, "whole.pt", "--from=old.pt")).exits(0);
    killAfter("Update 10 ", fineTuning(kind, "cut.pt", "--from=old.pt"));
    Files.delete(home.resolve("old.pt"));
    shell.run(fineTuning(kind, "cut.pt", "--from")).exits(0).says("Resuming after update");
    assertEquals(id("whole.pt"), id("cut.pt"));
  }

  private static String[] fineTuning(String kind, String out, String... more) {
    String[] command = {
      Shell.PROXIMA, "train", ToyProject.DATASET, "--architecture", kind, "-o", out
    };
    String[] schedule = {"--updates=40", "--batch=16", "--report-every=10"};
    return Stream.of(command, schedule, more).flatMap(Stream::of).toArray(String[]::new);
  }

  @Test
  void anErrorOfLibtorchDoesNotCondemnTheCheckpoint() throws Exception {
    String[] command = training("m.pt", 1);
    assertFalse(shell.run(command).exits(0).output().contains("WARNING"), shell.output());
    EditedArchive.rewrite(home.resolve("m.checkpoint"), "/version", it -> "999");
    String output = shell.run(command).exits(1).says("libtorch cannot resume", "keep it").output();
    assertFalse(output.contains("delete"), output);
  }

  /** A limit on the process's memory stands for a GPU's. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void runningOutOfMemoryNamesTheCureAndKeepsTheCheckpoint() throws Exception {
    shell.set("PROXIMA_REHEARSE_GPU", "yes");
    shell.set("JDK_JAVA_OPTIONS", "-Xmx200m");
    String command =
        "ulimit -d 2500000; exec \"$0\" train \"$1\" -o m.pt --width 32 --hops 32 --batch 1024 --updates 1 ";
    shell
        .run("sh", "-c", command + "--micro-batch 1024", Shell.PROXIMA, ToyProject.DATASET)
        .exits(1)
        .says("out of memory (", "resumes with --micro-batch 512");
    assertTrue(Files.exists(home.resolve("m.checkpoint")));
    shell
        .run("sh", "-c", command + "--micro-batch 64", Shell.PROXIMA, ToyProject.DATASET)
        .exits(0)
        .says("Training on cpu, rehearsing a GPU", "TF32 is on", "Update 1 of 1");
  }

  @Test
  void aLossThatIsNotANumberKeepsTheLastCheckpoint() throws Exception {
    String[] command = training("m.pt", 50, "--rate", "1e30", "--report-every", "1");
    shell.run(command).exits(1).says("not a number at update 2", "m.checkpoint keeps update 1");
    shell.run(command).exits(1).says("Resuming after update 1");
  }

  @Test
  void trainsEveryVariantAndThePapersSize() throws Exception {
    for (String variant : List.of("named", "nodef")) {
      shell.run(training(variant + ".pt", 3, "--variant", variant)).exits(0);
      assertEquals(
          variant, Graph2TacFile.open(home.resolve(variant + ".pt")).shape().variant().toString());
      assertTrue(
          hits(home.resolve(variant + ".pt").toString(), ToyProject.DATASET, Role.TEST).top10()
              > 0);
    }
    shell
        .proxima(
            "train", ToyProject.DATASET, "-o", "p.pt", "--paper", "--updates", "1", "--batch", "16")
        .exits(0);
    assertEquals(128, Graph2TacFile.open(home.resolve("p.pt")).shape().width());
  }

  @Test
  void fineTuningAddsTacticsAndKeepsTheOld() throws Exception {
    shell.run("cp", "-r", ToyProject.DATASET, "own").exits(0);
    shell.proxima("extract", "-R", ToyProject.SOURCES, "Toy", "Toy.Unseen", "-o", "own").exits(0);
    shell
        .proxima(
            "train",
            "own",
            "-o",
            "own.pt",
            "--from",
            ToyProject.model(),
            "--updates",
            "150",
            "--batch",
            "16",
            "--rate",
            "0.01")
        .exits(0);
    Graph2TacFile tuned = Graph2TacFile.open(home.resolve("own.pt"));
    assertEquals(5, tuned.tactics().size());
    assertEquals("Toy.Lessons Toy.Unseen", tuned.file().manifest().provenance("libraries"));
    String own = home.resolve("own").toString();
    assertEquals(24, hits(ToyProject.model(), own, Role.TRAINING).top1());
    assertEquals(32, hits(tuned.path().toString(), own, Role.TRAINING).top1());
  }

  @Test
  void badOptionsAreNamed() throws Exception {
    shell
        .proxima("train", ToyProject.DATASET, "-o", "m.pt", "--width", "30")
        .exits(2)
        .says("multiple of 4");
    shell
        .proxima("train", ToyProject.DATASET, "-o", "m.pt", "--batch", "20")
        .exits(2)
        .says("multiple of 16");
    shell.run(training("m.pt", 1, "--micro-batch", "0")).exits(2).says("--micro-batch must be");
    shell
        .run(training("m.pt", 1, "--from", ToyProject.model()))
        .exits(2)
        .says("keeps the model's shape");
    shell
        .run(training("m.pt", 1, "--device", "cuda:99"))
        .exits(1)
        .says("\"cuda:99\" is not available");
    assertFalse(Files.exists(home.resolve("m.checkpoint")));
  }
}
