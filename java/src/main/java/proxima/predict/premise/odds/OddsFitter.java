package proxima.predict.premise.odds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import proxima.coq.toolchain.Coqc;
import proxima.knowledge.learn.FoundProofs;
import proxima.knowledge.learn.Transcripts;
import proxima.knowledge.learn.Transcripts.Transcript;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.match.PremiseFeature;
import proxima.predict.premise.odds.PremiseExamples.Choice;
import proxima.support.BadRequestException;

/**
 * Fits {@link PremiseOdds} to authors' steps by maximum likelihood. See benchmarks/fit-premises.
 */
public final class OddsFitter {
  private static final int PROOFS_OF_LIBRARY = 60;
  private static final int EPOCHS = 8;
  private static final double RATE = 0.15;
  private static final int HELD_OUT_EVERY = 6;

  private final PremiseOdds odds = new PremiseOdds();
  private final double[][] squaredGradients =
      new double[PremiseUse.values().length][PremiseFeature.COUNT];

  private OddsFitter() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, BadRequestException {
    Transcripts transcripts =
        new Transcripts(Path.of(arguments[0], "transcripts"), FoundProofs.NONE);
    LoadPath loadPath;
    try (Coqc coqc = new Coqc()) {
      loadPath = new LoadPath(coqc.release(), coqc.libraryFolder(), System.getenv(), List.of());
    }
    Map<String, Transcript> known = new HashMap<>();
    PremiseExamples examples =
        new PremiseExamples(
            name ->
                known.computeIfAbsent(
                    name, it -> read(transcripts, loadPath.find(it).orElseThrow())));
    List<Choice> training = new ArrayList<>();
    List<Choice> heldOut = new ArrayList<>();
    List<Library> libraries = loadPath.select(List.of(arguments).subList(1, arguments.length));
    for (int i = 0; i < libraries.size(); i++) {
      (i % HELD_OUT_EVERY == 0 ? heldOut : training)
          .addAll(examples.of(libraries.get(i).name(), PROOFS_OF_LIBRARY));
    }
    OddsFitter fitter = new OddsFitter();
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(training, random);
      training.forEach(fitter::learn);
    }
    fitter.report("training", training);
    fitter.report("held out", heldOut);
    fitter.print();
  }

  private static Transcript read(Transcripts transcripts, Library library) {
    try {
      var replayed = transcripts.read(library, true);
      return replayed.isPresent() ? replayed.get() : transcripts.read(library, false).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double[] chances(Choice choice) {
    double[] chances = new double[choice.uses().length];
    double total = 1;
    for (int c = 0; c < chances.length; c++) {
      chances[c] = odds.of(choice.uses()[c], choice.features()[c]);
      total += chances[c];
    }
    for (int c = 0; c < chances.length; c++) {
      chances[c] /= total;
    }
    return chances;
  }

  private static double chanceOfRight(Choice choice, double[] chances) {
    double sum = 0;
    for (int c = 0; c < chances.length; c++) {
      sum += choice.isRight()[c] ? chances[c] : 0;
    }
    return sum;
  }

  /** Takes one step of AdaGrad. */
  private void learn(Choice choice) {
    double[] chances = chances(choice);
    double right = chanceOfRight(choice, chances);
    double[][] gradient = new double[squaredGradients.length][PremiseFeature.COUNT];
    for (int c = 0; c < chances.length; c++) {
      double error = (choice.isRight()[c] ? chances[c] / right : 0) - chances[c];
      for (int feature = 0; feature < PremiseFeature.COUNT; feature++) {
        gradient[choice.uses()[c].ordinal()][feature] += error * choice.features()[c][feature];
      }
    }
    for (int use = 0; use < squaredGradients.length; use++) {
      for (int feature = 0; feature < PremiseFeature.COUNT; feature++) {
        squaredGradients[use][feature] += gradient[use][feature] * gradient[use][feature];
        odds.weights[use][feature] +=
            (float) (RATE * gradient[use][feature] / Math.sqrt(1 + squaredGradients[use][feature]));
      }
    }
  }

  private void report(String part, List<Choice> choices) {
    int found = 0;
    int first = 0;
    int amongTen = 0;
    long candidates = 0;
    for (Choice choice : choices) {
      double[] chances = chances(choice);
      double right = chanceOfRight(choice, chances);
      long better = Arrays.stream(chances).filter(chance -> chance > right).count();
      candidates += chances.length;
      found += right > 0 ? 1 : 0;
      first += right > 0 && better == 0 ? 1 : 0;
      amongTen += right > 0 && better < 10 ? 1 : 0;
    }
    System.err.printf(
        "%s: %d steps with %d candidates each; %d take one, of which %d the first and %d one of ten%n",
        part, choices.size(), candidates / choices.size(), found, first, amongTen);
  }

  private void print() {
    StringBuilder table = new StringBuilder("feature");
    for (PremiseUse use : PremiseUse.values()) {
      table.append('\t').append(use);
    }
    for (PremiseFeature feature : PremiseFeature.values()) {
      table.append('\n').append(feature);
      for (float[] row : odds.weights) {
        table.append(String.format(Locale.ROOT, "\t%.2f", row[feature.ordinal()]));
      }
    }
    System.out.println(table);
  }
}
