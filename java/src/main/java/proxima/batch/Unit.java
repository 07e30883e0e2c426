package proxima.batch;

import java.util.ArrayList;
import java.util.List;
import proxima.graph.Hashing;

/**
 * One solver on some proofs of one file: what a core or a Slurm task takes at a time.
 *
 * @param state changes with whatever else the results depend on
 * @param qualifier the logical name of the file's folder
 * @param patience the seconds that Coq may take between two attempts
 */
public record Unit(
    String source,
    long sourceHash,
    String state,
    String qualifier,
    List<String> flags,
    Solver solver,
    int seconds,
    int patience,
    List<Task> tasks) {

  /**
   * More would leave cores idle at the end of a run, and fewer would compile the file too often.
   */
  private static final int MOST_TASKS = 25;

  /** Where in the file the solver gets the open goals, and where goals are admitted before that. */
  public record Task(int offset, List<Span> admits) {}

  public record Span(int start, int end) {}

  /** Names its files. */
  String id() {
    Unit decisive =
        new Unit(source, sourceHash, state, qualifier, flags, solver, seconds, 0, tasks);
    return "%016x".formatted(Hashing.of(Json.write(decisive)));
  }

  /** The tasks stay in their order. */
  public List<Unit> split() {
    List<Unit> parts = new ArrayList<>();
    for (int first = 0; first < tasks.size(); first += MOST_TASKS) {
      List<Task> some = tasks.subList(first, Math.min(tasks.size(), first + MOST_TASKS));
      parts.add(
          new Unit(source, sourceHash, state, qualifier, flags, solver, seconds, patience, some));
    }
    return parts;
  }
}
