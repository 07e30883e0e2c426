package proxima.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import proxima.coq.graph.GlobalName;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Role;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.graph2tac.DatasetAdapter;
import proxima.neural.train.graph2tac.Evaluator;
import proxima.neural.train.transformer.TextEvaluator;
import proxima.neural.transformer.BeamSearch;
import proxima.neural.transformer.TransformerModel;
import proxima.support.StandardFolders;

/**
 * {@code Accuracy DATASET MODEL PREDICTOR...} prints top-1 and top-10 accuracy on the held-out
 * theorems and on each test package. A predictor is {@code frequent}, {@code knn}, {@code
 * transformer}, or one of Graph2Tac's solvers.
 */
public final class Accuracy {
  private static final int EVERY_NTH_PROOF = 8;

  private Accuracy() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments.length < 2) {
      System.err.println("usage: accuracy DATASET MODEL [PREDICTOR...]");
      System.exit(2);
    }
    Path folder = Path.of(arguments[0]);
    Dataset dataset = Dataset.open(folder);
    List<LibrarySample> samples =
        LibrarySample.draw(
            dataset,
            (library, step) ->
                library.role() == Role.TEST
                    ? step.proof() % EVERY_NTH_PROOF == 0
                    : step.isHeldOut(),
            Integer.MAX_VALUE);
    List<String> chosen = List.of(arguments).subList(2, arguments.length);
    for (String predictor : chosen.isEmpty() ? usualPredictors(folder) : chosen) {
      Function<LibrarySample, Hits> scorer =
          switch (predictor) {
            case "frequent" -> mostFrequent(dataset);
            case "transformer" -> transformer(dataset, Path.of(arguments[1]));
            case "knn" -> new KnnEvaluator(folder)::evaluate;
            default ->
                network(
                    dataset,
                    Path.of(arguments[1]),
                    EmbeddingSource.ofSolver(predictor).orElseThrow());
          };
      Map<String, Hits> totals = new TreeMap<>();
      // The k-NN's evaluator serves one thread.
      List<Hits> all =
          (predictor.equals("knn") ? samples.stream() : samples.parallelStream())
              .map(scorer)
              .toList();
      for (int i = 0; i < samples.size(); i++) {
        LibrarySample group = samples.get(i);
        Hits hits = all.get(i);
        boolean isTest = group.library().role() == Role.TEST;
        totals.merge(isTest ? "test" : "held out", hits, Hits::plus);
        if (isTest) {
          totals.merge("test " + GlobalName.packageOf(group.library().name()), hits, Hits::plus);
        }
      }
      totals.forEach(
          (part, hits) ->
              System.out.printf(
                  "%-17s %-16s %6d steps  top-1 %.3f  top-10 %.3f%n",
                  predictor,
                  part,
                  hits.steps(),
                  (double) hits.top1() / hits.steps(),
                  (double) hits.top10() / hits.steps()));
    }
  }

  /** The k-NN needs Coq, and the transcripts that a packed dataset leaves out. */
  private static List<String> usualPredictors(Path dataset) {
    boolean hasKnn = !StandardFolders.isTrainer() && Files.exists(dataset.resolve("transcripts"));
    return Stream.of("frequent", "knn", "graph2tac", "graph2tac-recalc", "graph2tac-frozen")
        .filter(name -> hasKnn || !name.equals("knn"))
        .toList();
  }

  private static Function<LibrarySample, Hits> network(
      Dataset dataset, Path file, EmbeddingSource embeddingSource) throws Exception {
    Graph2TacModel model =
        Graph2TacModel.load(Graph2TacFile.open(file), ComputeDevice.named("auto"));
    Embeddings table =
        DatasetAdapter.embeddings(model, dataset, dataset.definitions(), embeddingSource);
    return new Evaluator(dataset, model.network(), table)::evaluate;
  }

  /** Always answers with the ten tactics without arguments that training saw most. */
  private static Function<LibrarySample, Hits> mostFrequent(Dataset dataset) {
    List<Integer> answers = new ArrayList<>();
    for (int tactic = 0; tactic < dataset.tactics().size(); tactic++) {
      if (dataset.tactics().get(tactic).arity() == 0) {
        answers.add(tactic);
      }
    }
    return group ->
        group.steps().stream()
            .map(
                step ->
                    step.uses().stream()
                        .map(use -> answers.indexOf(use.tactic()))
                        .filter(rank -> rank >= 0)
                        .min(Comparator.naturalOrder())
                        .orElse(-1))
            .map(Hits::of)
            .reduce(Hits.NONE, Hits::plus);
  }

  private static Function<LibrarySample, Hits> transformer(Dataset dataset, Path model)
      throws Exception {
    ModelFile file = ModelFile.open(model, ModelKind.TRANSFORMER);
    return new TextEvaluator(
            dataset, TransformerModel.load(file, ComputeDevice.named("auto")), BeamSearch.DEFAULT)
        ::evaluate;
  }
}
