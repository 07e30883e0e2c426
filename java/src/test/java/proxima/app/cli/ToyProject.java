package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A small compiled project, its dataset, and a model trained on it. Each JVM makes its own. */
public final class ToyProject {
  static final Path HOME = Path.of(System.getProperty("proxima.scratch"), "toy");
  static final String SOURCES = HOME.resolve("src").toString();
  static final String DATASET = HOME.resolve("data").toString();
  static final int THEOREMS = 24;

  private static final String MODEL = HOME.resolve("toy.pt").toString();
  private static Shell.Result extraction;
  private static boolean isTrained;

  private ToyProject() {}

  /** Each has a pair of operations that no other has. */
  private static List<String> numbers() {
    String[] operations = {"add", "mul", "sub", "max", "min", "gcd", "land", "lor", "pow"};
    List<String> numbers = new ArrayList<>();
    for (int i = 0; i < operations.length; i++) {
      for (int j = 0; j < i; j++) {
        numbers.add("(Nat.%s 1 (Nat.%s 1 1))".formatted(operations[i], operations[j]));
      }
    }
    Collections.shuffle(numbers, new Random(1));
    return numbers;
  }

  /** Each theorem has an inductive type of its own, whose constructor it needs. */
  private static String theorems(String prefix, int first, int count, String closer) {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < count; i++) {
      source.append(
          """
          Inductive NAME : nat -> Prop := make_NAME : forall n, n = SIZE -> NAME n.
          Lemma has_NAME : NAME SIZE /\\ True.
          Proof. halve. apply make_NAME. CLOSER. exact I. Qed.
          """
              .replace("NAME", prefix + i)
              .replace("SIZE", numbers().get(first + i))
              .replace("CLOSER", closer));
    }
    return source.toString();
  }

  /** Extracts Toy.Lessons for training and Toy.Unseen for testing. */
  static synchronized Shell.Result extracted() throws IOException, InterruptedException {
    if (extraction == null) {
      new ProcessBuilder("rm", "-rf", HOME.toString()).start().waitFor();
      Shell shell = new Shell(Files.createDirectories(HOME));
      String rare = "Lemma rare : True. Proof. trivial. Qed.\n";
      shell.write(
          "src/Lessons.v",
          "Ltac halve := split.\n" + theorems("p", 0, THEOREMS, "reflexivity") + rare);
      shell.write(
          "src/Unseen.v",
          "Require Import Toy.Lessons.\n" + theorems("qq", THEOREMS, 8, "congruence"));
      for (String file : List.of("src/Lessons.v", "src/Unseen.v")) {
        shell.run(Shell.COQ, "c", "-q", "-R", "src", "Toy", file).exits(0);
      }
      extraction =
          shell
              .proxima("extract", "-R", "src", "Toy", "--test", "Toy.Unseen", "-o", DATASET)
              .exits(0);
    }
    return extraction;
  }

  public static Path dataset() throws IOException, InterruptedException {
    extracted();
    return Path.of(DATASET);
  }

  /** The command that trains a small network on the dataset. */
  static String[] training(String out, int updates, String... more) {
    List<String> command =
        new ArrayList<>(
            List.of(Shell.PROXIMA, "train", DATASET, "-o", out, "--updates", "" + updates));
    command.addAll(List.of("--width", "16", "--hops", "2", "--batch", "32"));
    command.addAll(List.of(more));
    return command.toArray(String[]::new);
  }

  public static synchronized String model() throws IOException, InterruptedException {
    if (!isTrained) {
      extracted();
      new Shell(Files.createTempDirectory(HOME, "shell"))
          .run(training(MODEL, 200, "--rate", "0.01"))
          .exits(0);
      isTrained = true;
    }
    return MODEL;
  }
}
