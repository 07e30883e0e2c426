package proxima.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import proxima.dataset.Dataset;
import proxima.dataset.Dataset.Role;
import proxima.graph.GlobalName;
import proxima.network.Embeddings;
import proxima.network.Model;
import proxima.network.ModelFile;
import proxima.network.Refresh;
import proxima.torch.Processor;
import proxima.train.Exam;
import proxima.train.Exam.Marks;
import proxima.train.Exam.Paper;
import proxima.train.Transfer;

/**
 * {@code Accuracy DATASET MODEL PREDICTOR...} prints top-1 and top-10 accuracy on the held-out
 * theorems and on each test package. A predictor is {@code frequent}, {@code knn}, or one of
 * Graph2Tac's solvers.
 */
public final class Accuracy {
  private static final int EVERY_NTH_PROOF = 8;

  private Accuracy() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    Dataset dataset = Dataset.open(folder);
    List<Paper> papers =
        Exam.sample(
            dataset,
            (library, step) ->
                library.role() == Role.TEST
                    ? step.proof() % EVERY_NTH_PROOF == 0
                    : step.isHeldOut(),
            Integer.MAX_VALUE);
    for (String predictor : List.of(arguments).subList(2, arguments.length)) {
      Function<Paper, Marks> marker =
          switch (predictor) {
            case "frequent" -> mostFrequent(dataset);
            case "knn" -> new KnnExam(folder)::mark;
            default ->
                network(dataset, Path.of(arguments[1]), Refresh.ofSolver(predictor).orElseThrow());
          };
      Map<String, Marks> totals = new TreeMap<>();
      for (Paper paper : papers) {
        Marks marks = marker.apply(paper);
        boolean isTest = paper.library().role() == Role.TEST;
        totals.merge(isTest ? "test" : "held out", marks, Marks::plus);
        if (isTest) {
          totals.merge("test " + GlobalName.packageOf(paper.library().name()), marks, Marks::plus);
        }
      }
      totals.forEach(
          (part, marks) ->
              System.out.printf(
                  "%-17s %-16s %6d steps  top-1 %.3f  top-10 %.3f%n",
                  predictor,
                  part,
                  marks.steps(),
                  (double) marks.top1() / marks.steps(),
                  (double) marks.top10() / marks.steps()));
    }
  }

  private static Function<Paper, Marks> network(Dataset dataset, Path file, Refresh refresh)
      throws Exception {
    Model model = Model.load(ModelFile.open(file), Processor.named("auto"));
    Embeddings table = Transfer.embeddings(model, dataset, dataset.definitions(), refresh);
    return new Exam(dataset, model.network(), table)::mark;
  }

  /** Always answers with the ten tactics without arguments that training saw most. */
  private static Function<Paper, Marks> mostFrequent(Dataset dataset) {
    List<Integer> answers = new ArrayList<>();
    for (int tactic = 0; tactic < dataset.tactics().size(); tactic++) {
      if (dataset.tactics().get(tactic).arity() == 0) {
        answers.add(tactic);
      }
    }
    return paper ->
        paper.steps().stream()
            .map(
                step ->
                    step.uses().stream()
                        .map(use -> answers.indexOf(use.tactic()))
                        .filter(rank -> rank >= 0)
                        .min(Comparator.naturalOrder())
                        .orElse(-1))
            .map(Marks::of)
            .reduce(Marks.NONE, Marks::plus);
  }
}
