package proxima.app.bench.suite;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.knowledge.library.Library;

/**
 * A compiled library whose theorems can be attempted, and how its source is compiled.
 *
 * @param qualifier the logical name of its folder
 * @param folder the one to work in, or null for an empty one
 */
public record BenchFile(
    Library library, String qualifier, List<String> flags, @Nullable Path folder) {}
