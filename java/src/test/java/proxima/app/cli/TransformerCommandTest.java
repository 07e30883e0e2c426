package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.neural.dataset.Dataset;
import proxima.neural.model.Manifest;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.transformer.TextEvaluator;
import proxima.neural.transformer.BeamSearch;
import proxima.neural.transformer.TransformerModel;

/** Trains tiny transformers, and uses them as a user would. */
class TransformerCommandTest {
  private static final String MODEL = ToyProject.HOME.resolve("text.pt").toString();
  private static boolean isTrained;

  @TempDir Path home;
  private Shell shell;

  private static String[] training(String out, String options) {
    List<String> command = new ArrayList<>(List.of("train", ToyProject.DATASET, "-o", out));
    command.addAll(List.of(("--architecture transformer --batch 16 " + options).split(" ", -1)));
    return command.toArray(String[]::new);
  }

  @BeforeEach
  void train() throws Exception {
    ToyProject.extracted();
    shell = new Shell(home);
    if (!isTrained) {
      shell
          .proxima(training(MODEL, "--width 64 --layers 1 --updates 500 --rate 0.005"))
          .exits(0)
          .says("Set Proxima Solver \"transformer\"");
      isTrained = true;
    }
  }

  @Test
  void overfitsATinyDataset() throws Exception {
    Dataset dataset = Dataset.open(Path.of(ToyProject.DATASET));
    try (TransformerModel model =
        TransformerModel.load(ModelFile.open(Path.of(MODEL)), ComputeDevice.cpu())) {
      LibrarySample trained =
          LibrarySample.draw(
                  dataset,
                  (library, step) ->
                      library.role() == Dataset.Role.TRAINING
                          && !step.isHeldOut()
                          && !step.uses().isEmpty(),
                  1000)
              .get(0);
      Hits hits = new TextEvaluator(dataset, model, BeamSearch.DEFAULT).evaluate(trained);
      assertTrue(hits.steps() > 80);
      assertEquals(hits.steps(), hits.top1());
    }
  }

  @Test
  void resumesToTheSameWeightsAndFineTunes() throws Exception {
    String options = "--width 32 --layers 1 --updates 150 --report-every ";
    shell.proxima(training("whole.pt", options + "150 --jobs 1")).exits(0);
    Process first =
        shell.start(
            Stream.concat(Stream.of(Shell.PROXIMA), Stream.of(training("cut.pt", options + "10")))
                .toArray(String[]::new));
    while (first.isAlive() && !shell.output().contains("Update 10 ")) {
      Thread.sleep(5);
    }
    first.destroyForcibly().waitFor();
    shell.proxima(training("cut.pt", options + "150")).exits(0).says("Resuming after update");
    assertEquals(
        ModelFile.open(home.resolve("whole.pt")).id(), ModelFile.open(home.resolve("cut.pt")).id());
    assertFalse(Files.readString(home.resolve("cut.svg")).contains("definition loss"));
    shell
        .proxima(
            "train", ToyProject.DATASET, "-o", "tuned.pt", "--from", "cut.pt", "--updates", "2")
        .exits(0);
    Manifest tuned = ModelFile.open(home.resolve("tuned.pt"), ModelKind.TRANSFORMER).manifest();
    assertEquals(ModelFile.open(home.resolve("cut.pt")).id(), tuned.provenance("from"));
    assertEquals(Set.of("Toy.Lessons"), tuned.libraries());
  }

  @Test
  void benchTakesItLikeAnySolver() throws Exception {
    shell
        .proxima(
            "bench",
            "-R",
            ToyProject.SOURCES,
            "Toy",
            "Toy.Lessons",
            "--sample",
            "3",
            "--solver",
            "transformer",
            "--model",
            MODEL,
            "--no-learn")
        .exits(0)
        .says("transformer: 3 of 3 proved");
    assertTrue(
        Files.readString(home.resolve("proxima-bench/results.jsonl"))
            .contains("halve; [apply make_p"));
  }

  @Test
  void aModelOfTheOtherArchitectureIsRefusedByName() throws Exception {
    String forText = "text.pt is a model for the transformer, not for Graph2Tac";
    String forGraphs = "toy.pt is a model for Graph2Tac, not for the transformer";
    shell.proxima("bench", "Coq.Init.Peano", "--model", MODEL).exits(1).says(forText);
    shell.proxima(training("m.pt", "--from " + ToyProject.model())).exits(1).says(forGraphs);
    shell.proxima(training("m.pt", "--hops 2")).exits(2).says("the transformer has --layers");
    for (List<String> each :
        List.of(
            List.of("graph2tac", MODEL, forText),
            List.of("transformer", ToyProject.model(), forGraphs))) {
      shell.write(
          "T.v",
          "From Proxima Require Import Synth. Set Proxima Solver \"%s\". Set Proxima Model \"%s\". Goal True. synth."
              .formatted(each.get(0), each.get(1)));
      shell
          .run("sh", "-c", "eval \"$(\"$0\" env)\" && \"$COQ\" c -q T.v", Shell.PROXIMA)
          .exits(1)
          .says(each.get(2));
    }
  }
}
