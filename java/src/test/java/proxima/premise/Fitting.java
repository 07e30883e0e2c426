package proxima.premise;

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
import proxima.learn.Library;
import proxima.learn.LoadPath;
import proxima.learn.Transcripts;
import proxima.learn.Transcripts.Transcript;
import proxima.premise.Lessons.Lesson;
import proxima.toolchain.Coqc;

/** Fits {@link Odds} to authors' steps by maximum likelihood. See benchmarks/fit-premises. */
public final class Fitting {
  private static final int PROOFS_OF_LIBRARY = 60;
  private static final int EPOCHS = 8;
  private static final double RATE = 0.15;
  private static final int HELD_OUT_EVERY = 6;

  private final Odds odds = new Odds();
  private final double[][] energies = new double[Use.values().length][Clue.COUNT];

  private Fitting() {}

  public static void main(String[] arguments) throws Exception {
    Transcripts transcripts = new Transcripts(Path.of(arguments[0], "transcripts"));
    LoadPath loadPath;
    try (Coqc coqc = new Coqc()) {
      loadPath = new LoadPath(coqc.release(), coqc.libraryFolder(), System.getenv(), List.of());
    }
    Map<String, Transcript> known = new HashMap<>();
    Lessons lessons =
        new Lessons(
            name -> known.computeIfAbsent(name, it -> read(transcripts, loadPath.find(it).get())));
    List<Lesson> training = new ArrayList<>();
    List<Lesson> heldOut = new ArrayList<>();
    List<Library> libraries = loadPath.select(List.of(arguments).subList(1, arguments.length));
    for (int i = 0; i < libraries.size(); i++) {
      (i % HELD_OUT_EVERY == 0 ? heldOut : training)
          .addAll(lessons.of(libraries.get(i).name(), PROOFS_OF_LIBRARY));
    }
    Fitting fitting = new Fitting();
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(training, random);
      training.forEach(fitting::learn);
    }
    fitting.report("training", training);
    fitting.report("held out", heldOut);
    fitting.print();
  }

  private static Transcript read(Transcripts transcripts, Library library) {
    try {
      var replayed = transcripts.read(library, true);
      return replayed.isPresent() ? replayed.get() : transcripts.read(library, false).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double[] chances(Lesson lesson) {
    double[] chances = new double[lesson.uses().length];
    double total = 1;
    for (int c = 0; c < chances.length; c++) {
      chances[c] = odds.of(lesson.uses()[c], lesson.clues()[c]);
      total += chances[c];
    }
    for (int c = 0; c < chances.length; c++) {
      chances[c] /= total;
    }
    return chances;
  }

  private static double chanceOfRight(Lesson lesson, double[] chances) {
    double sum = 0;
    for (int c = 0; c < chances.length; c++) {
      sum += lesson.isRight()[c] ? chances[c] : 0;
    }
    return sum;
  }

  /** One step of AdaGrad. */
  private void learn(Lesson lesson) {
    double[] chances = chances(lesson);
    double right = chanceOfRight(lesson, chances);
    double[][] gradient = new double[energies.length][Clue.COUNT];
    for (int c = 0; c < chances.length; c++) {
      double error = (lesson.isRight()[c] ? chances[c] / right : 0) - chances[c];
      for (int clue = 0; clue < Clue.COUNT; clue++) {
        gradient[lesson.uses()[c].ordinal()][clue] += error * lesson.clues()[c][clue];
      }
    }
    for (int use = 0; use < energies.length; use++) {
      for (int clue = 0; clue < Clue.COUNT; clue++) {
        energies[use][clue] += gradient[use][clue] * gradient[use][clue];
        odds.weights[use][clue] +=
            (float) (RATE * gradient[use][clue] / Math.sqrt(1 + energies[use][clue]));
      }
    }
  }

  private void report(String part, List<Lesson> lessons) {
    int found = 0;
    int first = 0;
    int amongTen = 0;
    long candidates = 0;
    for (Lesson lesson : lessons) {
      double[] chances = chances(lesson);
      double right = chanceOfRight(lesson, chances);
      long better = Arrays.stream(chances).filter(chance -> chance > right).count();
      candidates += chances.length;
      found += right > 0 ? 1 : 0;
      first += right > 0 && better == 0 ? 1 : 0;
      amongTen += right > 0 && better < 10 ? 1 : 0;
    }
    System.err.printf(
        "%s: %d steps with %d candidates each; %d take one, of which %d the first and %d one of ten%n",
        part, lessons.size(), candidates / lessons.size(), found, first, amongTen);
  }

  private void print() {
    StringBuilder table = new StringBuilder("clue");
    for (Use use : Use.values()) {
      table.append('\t').append(use);
    }
    for (Clue clue : Clue.values()) {
      table.append('\n').append(clue);
      for (float[] row : odds.weights) {
        table.append(String.format(Locale.ROOT, "\t%.2f", row[clue.ordinal()]));
      }
    }
    System.out.println(table);
  }
}
