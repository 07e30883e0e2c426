package proxima.knowledge.learn;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Wire;

/**
 * Has {@code coqc} describe compiled libraries. It keeps the answers while there is memory, since
 * each cache is filled from them in turn.
 */
public final class LibraryDescriber {
  /**
   * Libraries are described in batches, because loading what they share takes longer than
   * describing them.
   */
  private static final int LIBRARIES_AT_ONCE = 64;

  private final Replayer replayer;
  private final Map<String, SoftReference<Wire.Described>> described = new HashMap<>();
  private final Set<String> inFailedBatch = new HashSet<>();

  public LibraryDescriber(Replayer replayer) {
    this.replayer = replayer;
  }

  /** {@code wanted} has this library, and after it those that will be asked for next. */
  public Wire.Described describe(String library, List<String> wanted)
      throws IOException, InterruptedException {
    Wire.Described found = kept(library);
    if (found == null && !inFailedBatch.contains(library)) {
      List<String> batch =
          wanted.stream()
              .dropWhile(it -> !it.equals(library))
              .filter(it -> kept(it) == null)
              .limit(LIBRARIES_AT_ONCE)
              .toList();
      try {
        found = ask(batch).get(library);
      } catch (IOException e) {
        // One is broken, or two cannot be loaded together. Each is then tried alone.
        inFailedBatch.addAll(batch);
      }
    }
    return found != null ? found : requireNonNull(ask(List.of(library)).get(library));
  }

  private Wire.@Nullable Described kept(String library) {
    SoftReference<Wire.Described> reference = described.get(library);
    return reference == null ? null : reference.get();
  }

  private Map<String, Wire.Described> ask(List<String> libraries)
      throws IOException, InterruptedException {
    Map<String, Wire.Described> answers = replayer.definitions(libraries);
    answers.forEach((name, answer) -> described.put(name, new SoftReference<>(answer)));
    return answers;
  }
}
