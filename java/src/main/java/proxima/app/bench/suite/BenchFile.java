package proxima.app.bench.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.WorkUnit;
import proxima.coq.graph.Hashing;
import proxima.coq.source.Source;
import proxima.knowledge.library.Library;

/**
 * A compiled library whose theorems can be attempted, and how its source is compiled.
 *
 * @param qualifier the logical name of its folder
 * @param folder the one to work in, or null for an empty one
 */
public record BenchFile(
    Library library, String qualifier, List<String> flags, @Nullable Path folder) {
  /**
   * Returns the work of one solver at these offsets, which must be in order. {@code state} is
   * Proxima's.
   */
  public List<WorkUnit> units(
      List<Integer> offsets, SolverCommand solver, int seconds, int timeout, String state)
      throws IOException {
    return new WorkUnit(
            library.source().toString(),
            Hashing.of(Source.read(library.source()).text()),
            library.key().digest() + " " + (solver.isOurs() ? state : ""),
            qualifier,
            flags,
            solver,
            seconds,
            timeout,
            offsets.stream().map(it -> new WorkUnit.Task(it, List.of())).toList(),
            folder == null ? null : folder.toString(),
            null)
        .split();
  }
}
