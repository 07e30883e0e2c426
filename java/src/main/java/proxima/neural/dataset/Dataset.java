package proxima.neural.dataset;

import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import proxima.coq.graph.Nodes;
import proxima.coq.step.BaseTactic;

/**
 * A dataset, read in place. A <em>definition</em> is one structural hash. An <em>entry</em> is a
 * name that a library gives to one, from one of its proofs until another or for good.
 */
public final class Dataset {
  static final String FILE = "dataset";
  static final int FOREVER = Integer.MAX_VALUE;

  /** This stands for a missing tactic, proof or definition. */
  public static final int NONE = -1;

  /** What a library is used for. Datasets store these by their ordinals. */
  public enum Role {
    TRAINING,
    TEST,
    /** Only its definitions are used. */
    LOADED
  }

  /**
   * A library of the dataset. The entries that are still in scope after its end come first, up to
   * {@code lastingEnd}.
   */
  public record Library(
      int number,
      String name,
      Role role,
      int[] loads,
      int firstEntry,
      int lastingEnd,
      int entriesEnd,
      int firstStep,
      int stepsEnd) {}

  /**
   * A base tactic and its arguments. An argument is an entry, or the bitwise complement of a
   * hypothesis's place.
   */
  public record Target(int tactic, int[] arguments) {}

  /**
   * A goal, and what its author did.
   *
   * @param proof how many of its library's proofs stand above it
   * @param uses the author's tactic, then its first piece; each only if its base tactic is kept
   * @param isWhole whether the author's tactic is among the uses
   */
  public record Sample(
      int number, int goal, int proof, boolean isHeldOut, List<Target> uses, boolean isWhole) {}

  private final ColumnFile file;
  private final IntBuffer definitions;
  private final IntBuffer entries;
  private final List<Library> libraries = new ArrayList<>();
  private final List<BaseTactic> tactics = new ArrayList<>();

  private Dataset(ColumnFile file) {
    this.file = file;
    definitions = file.get(Column.DEFINITIONS);
    entries = file.get(Column.ENTRIES);
    for (IntBuffer in = file.get(Column.LIBRARIES).duplicate(); in.hasRemaining(); ) {
      libraries.add(
          new Library(
              libraries.size(),
              text(in.get()),
              Role.values()[in.get()],
              list(in.get()),
              in.get(),
              in.get(),
              in.get(),
              in.get(),
              in.get()));
    }
    for (IntBuffer in = file.get(Column.TACTICS).duplicate(); in.hasRemaining(); in.get()) {
      tactics.add(new BaseTactic(text(in.get()), in.get(), in.get()));
    }
  }

  public static Dataset open(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(FILE))) {
      throw new IOException(
          folder + " holds no dataset; make or finish one with `proxima extract --out`");
    }
    return new Dataset(ColumnFile.map(folder.resolve(FILE)));
  }

  /** Returns a checksum of what Graph2Tac reads. It is the same in both versions of the format. */
  public String digest() {
    return "%08x".formatted(file.graphChecksum());
  }

  /** Returns a checksum that also covers the printed steps. */
  public String wholeDigest() {
    return "%08x".formatted(file.checksum());
  }

  /** Returns false for a dataset of version 1, which holds no goals as text. */
  public boolean hasPrintedSteps() {
    return file.has(Column.PRINTED_STEPS);
  }

  public boolean isPrinted(int step) {
    return hasPrintedSteps() && file.get(Column.PRINTED_STEPS).get(step) != NONE;
  }

  /** Returns the texts of a step that {@link #isPrinted}. */
  public PrintedStep printed(int step) {
    List<String> texts = new ArrayList<>();
    for (int place :
        counted(file.get(Column.PRINTED_LISTS), file.get(Column.PRINTED_STEPS).get(step))) {
      texts.add(text(Column.PRINTED, place));
    }
    return new PrintedStep(texts.subList(2, texts.size()), texts.get(0), texts.get(1));
  }

  /** Returns the names of the libraries that a model learns from. */
  public List<String> trainingLibraries() {
    return libraries.stream().filter(it -> it.role() == Role.TRAINING).map(Library::name).toList();
  }

  /** Returns the terms. A global's payload is its definition, or {@link #NONE}. */
  public Nodes graph() {
    return new SharedGraph(file.get(Column.NODES));
  }

  int nodes() {
    return new SharedGraph(file.get(Column.NODES)).size();
  }

  /** Returns the libraries, each after those that it loads. */
  public List<Library> libraries() {
    return libraries;
  }

  /** Returns the base tactics, from the most used. */
  public List<BaseTactic> tactics() {
    return tactics;
  }

  /**
   * Returns the number of definitions. Each comes after those that it uses, and the members of a
   * cluster come together.
   */
  public int definitions() {
    return definitions.limit() / 5;
  }

  /**
   * Returns how many definitions are in training libraries or in what these load. They come first.
   */
  public int trainingDefinitions() {
    return file.get(Column.TOTALS).get(0);
  }

  public long hash(int definition) {
    return ((long) definitions.get(5 * definition) << 32)
        | Integer.toUnsignedLong(definitions.get(5 * definition + 1));
  }

  public int cluster(int definition) {
    return definitions.get(5 * definition + 2);
  }

  /** Returns the first name that a definition was given. */
  public String name(int definition) {
    return text(definitions.get(5 * definition + 3));
  }

  /** Returns the first library that made a definition. */
  public int origin(int definition) {
    return definitions.get(5 * definition + 4);
  }

  public int entries() {
    return entries.limit() / 5;
  }

  public int definition(int entry) {
    return entries.get(5 * entry);
  }

  /** Returns whether it is in scope at this proof of its own library. */
  public boolean isAlive(int entry, int proof) {
    return entries.get(5 * entry + 1) <= proof && proof < entries.get(5 * entry + 2);
  }

  /** Returns which of its library's proofs proved it, or {@link #NONE}. */
  public int proof(int entry) {
    return entries.get(5 * entry + 3);
  }

  public String entryName(int entry) {
    return text(entries.get(5 * entry + 4));
  }

  public Sample step(int number) {
    IntBuffer in = file.get(Column.STEPS).slice(5 * number, 5);
    List<Target> uses = new ArrayList<>(2);
    for (int place : new int[] {in.get(3), in.get(4)}) {
      if (place != NONE) {
        int[] use = list(place);
        uses.add(new Target(use[0], Arrays.copyOfRange(use, 1, use.length)));
      }
    }
    return new Sample(number, in.get(0), in.get(1), in.get(2) != 0, uses, in.get(3) != NONE);
  }

  private int[] list(int place) {
    return counted(file.get(Column.LISTS), place);
  }

  private String text(int place) {
    return text(Column.TEXTS, place);
  }

  private String text(Column column, int place) {
    int[] characters = counted(file.get(column), place);
    return new String(characters, 0, characters.length);
  }

  private static int[] counted(IntBuffer column, int place) {
    int[] values = new int[column.get(place)];
    column.get(place + 1, values);
    return values;
  }
}
