package proxima.app.batch;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Hashing;
import proxima.coq.source.SourceProof;

/**
 * One solver on some proofs of one file: what a core or a Slurm task takes at a time.
 *
 * @param state changes with whatever else the results depend on
 * @param qualifier the logical name of the file's folder
 * @param timeout the seconds that Coq may take between two attempts
 * @param tasks in the order of their offsets
 * @param folder the one to work in, or null for an empty one
 * @param mending if it is there, the one task is to mend the whole file
 */
public record WorkUnit(
    String source,
    long sourceHash,
    String state,
    String qualifier,
    List<String> flags,
    SolverCommand solver,
    int seconds,
    @SerializedName("patience") int timeout,
    List<Task> tasks,
    @Nullable String folder,
    @Nullable Mending mending) {

  /**
   * More would leave cores idle at the end of a run, and fewer would compile the file too often.
   */
  private static final int MOST_TASKS = 25;

  /**
   * One proof to attempt. The solver gets the goals that are open at the offset, and those that are
   * admitted before it.
   */
  public record Task(int offset, List<Span> admits) {
    public static Task at(int offset, List<SourceProof.Word> admits) {
      return new Task(offset, admits.stream().map(it -> new Span(it.start(), it.end())).toList());
    }

    private int start() {
      return admits.isEmpty() ? offset : admits.get(0).start;
    }
  }

  /**
   * What to mend.
   *
   * @param only the name of a theorem, or empty for all
   * @param outlinesOnly only the proofs that end in {@code Admitted}
   * @param inlines each {@code synth} gives way to its script
   */
  public record Mending(
      String only,
      boolean outlinesOnly,
      boolean inlines,
      int sentenceSeconds,
      List<String> lemmas) {
    /** No theorem has this name, so every broken proof is only stood in for. */
    public Mending ofNothing() {
      return new Mending(".", outlinesOnly, false, sentenceSeconds, lemmas);
    }
  }

  public record Span(int start, int end) {}

  /**
   * Returns the name of the unit's files. It changes with everything that the results depend on.
   */
  String id() {
    WorkUnit decisive =
        new WorkUnit(
            source,
            sourceHash,
            state,
            qualifier,
            flags,
            solver,
            seconds,
            0,
            tasks,
            folder,
            mending);
    return "%016x".formatted(Hashing.of(VersionedJson.write(decisive)));
  }

  /**
   * Splits the unit into parts of a size that suits one core. The tasks stay in their order. A
   * proof with another nested in it starts a new part, as the attempts of two tasks must not
   * alternate.
   */
  public List<WorkUnit> split() {
    List<WorkUnit> parts = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= tasks.size(); next++) {
      if (next == tasks.size()
          || next - first == MOST_TASKS
          || tasks.get(next).start() < tasks.get(next - 1).offset) {
        List<Task> some = tasks.subList(first, next);
        parts.add(
            new WorkUnit(
                source,
                sourceHash,
                state,
                qualifier,
                flags,
                solver,
                seconds,
                timeout,
                some,
                folder,
                mending));
        first = next;
      }
    }
    return parts;
  }

  /** Returns how many cores an attempt of any of these units may need. */
  static int mostCores(List<WorkUnit> units) {
    return units.stream().mapToInt(unit -> unit.solver.coreCount()).max().orElse(1);
  }
}
