package proxima.knowledge.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.knowledge.store.KnowledgeStore;
import proxima.knowledge.store.LibraryKey;
import proxima.knowledge.store.StoredIndex;

/** Holds the indexes of the libraries that Coq has loaded, from one search to the next. */
public final class LoadedIndexes {
  /** What is held for one library. {@code index} is null if the library has not been learnt. */
  private record Entry(@Nullable LibraryKey key, @Nullable StepIndex index) {}

  /**
   * What is known of the loaded libraries.
   *
   * @param learnt in the order of loading
   */
  public record Loaded(List<StepIndex> learnt, List<String> unlearnt) {}

  private final KnowledgeStore store;
  private final boolean isShared;
  private final Function<Wire.Fetch, byte[]> recordings;
  private final Consumer<String> warnings;
  private Map<String, Entry> entries = new HashMap<>();

  /**
   * {@code recordings} fetches the steps that travel in a library's {@code .vo} file, or that were
   * learnt on Coq's machine. They are not saved in a store that is shared with other users.
   */
  public LoadedIndexes(
      KnowledgeStore store,
      boolean isShared,
      Function<Wire.Fetch, byte[]> recordings,
      Consumer<String> warnings) {
    this.store = store;
    this.isShared = isShared;
    this.recordings = recordings;
    this.warnings = warnings;
  }

  /** A recorded library that there is no time to index is left for a later search. */
  public Loaded load(List<Wire.Library> libraries, BooleanSupplier hasTime) {
    Map<String, Entry> now = new HashMap<>();
    List<StepIndex> learnt = new ArrayList<>();
    List<String> unlearnt = new ArrayList<>();
    for (Wire.Library library : libraries) {
      if (library.name().equals("Proxima.Plugin") || library.name().equals("Proxima.Synth")) {
        continue;
      }
      String stamp = LibraryKey.stamp(library);
      Entry known = entryOf(library, entries.get(stamp), hasTime);
      now.put(stamp, known);
      if (known.index() != null) {
        learnt.add(known.index());
      } else if (!library.recorded()) {
        unlearnt.add(library.name());
      }
    }
    entries = now;
    return new Loaded(learnt, unlearnt);
  }

  /** A library that was not learnt is looked for again, as the user may just have learnt it. */
  private Entry entryOf(Wire.Library library, @Nullable Entry before, BooleanSupplier hasTime) {
    boolean unchanged = before != null;
    if (before != null && before.index() != null) {
      return before;
    }
    LibraryKey key = before != null ? before.key() : LibraryKey.of(library);
    try {
      ByteBuffer index = open(library, key, !unchanged, hasTime);
      return new Entry(key, index == null ? null : new StepIndex(library.name(), index));
    } catch (MalformedMessageException e) {
      if (!unchanged) {
        warnings.accept(
            "Proxima cannot read the steps in %s: %s. Compile or learn it again with this Proxima."
                .formatted(library.name(), e.getMessage()));
      }
      return new Entry(key, null);
    }
  }

  private @Nullable ByteBuffer open(
      Wire.Library library, @Nullable LibraryKey key, boolean warn, BooleanSupplier hasTime) {
    StoredIndex entry = key == null ? new StoredIndex.Absent() : store.open(key);
    if (entry instanceof StoredIndex.Present present) {
      return present.index();
    }
    if (library.recorded()) {
      Wire.Fetch request = new Wire.Fetch(library.name(), "");
      return hasTime.getAsBoolean() ? indexRecording(key, recordings.apply(request)) : null;
    }
    if (library.learnt() && key != null && hasTime.getAsBoolean()) {
      byte[] file = recordings.apply(new Wire.Fetch(library.name(), key.digest()));
      return file.length == 0 ? null : inMemory(KnowledgeStore.recordingIn(file));
    }
    if (warn && entry instanceof StoredIndex.Damaged damaged) {
      warnings.accept(
          "Proxima cannot use %s: %s. Run \"proxima learn %s\" to rebuild it."
              .formatted(damaged.file(), damaged.reason(), library.name()));
    }
    return null;
  }

  /** A cache that cannot be written costs only time. */
  private ByteBuffer indexRecording(@Nullable LibraryKey key, byte[] recording) {
    try {
      return key == null || isShared ? inMemory(recording) : store.save(key, recording);
    } catch (IOException e) {
      return inMemory(recording);
    }
  }

  private static ByteBuffer inMemory(byte[] recording) {
    return ByteBuffer.wrap(new StepIndexer().index(Wire.decodeRecording(recording)));
  }
}
