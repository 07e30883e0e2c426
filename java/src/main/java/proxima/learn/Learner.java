package proxima.learn;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import proxima.search.Outcome;
import proxima.store.Entry;
import proxima.store.KnowledgeStore;
import proxima.store.LibraryKey;
import proxima.wire.Wire;

/**
 * Brings one library into the store.
 *
 * @param selfContained whether the writable folder must get its own copy of what others have
 */
public record Learner(
    Replayer replayer, KnowledgeStore store, boolean selfContained, Progress progress)
    implements Chore {

  @Override
  public Outcome perform(Library library) throws IOException, InterruptedException {
    if (!Files.exists(library.vo())) {
      progress.skipped(library.name(), "there is no " + library.vo() + "; compile it first");
      return new Outcome(library, Fate.SKIPPED, List.of());
    }
    try {
      LibraryKey key = library.key();
      Optional<byte[]> known = stored(key);
      return known.isPresent() ? outcome(library, Fate.KNOWN, known.get()) : replay(library, key);
    } catch (IOException e) {
      return skip(library, String.valueOf(e.getMessage()));
    }
  }

  private Optional<byte[]> stored(LibraryKey key) throws IOException {
    store
        .damage(key)
        .ifPresent(d -> progress.say("Rebuilding " + d.file() + ": " + d.reason() + "."));
    if (!(store.open(key) instanceof Entry.Present)) {
      return Optional.empty();
    }
    if (selfContained || store.damage(key).isPresent()) {
      store.keep(key);
    }
    return store.recording(key);
  }

  private Outcome replay(Library library, LibraryKey key) throws IOException, InterruptedException {
    Optional<byte[]> carried = replayer.recordingIn(library);
    Replayer.Replay replay =
        carried.isPresent()
            ? new Replayer.Recorded(carried.get(), new byte[0])
            : replayer.replay(library, false);
    if (replay instanceof Replayer.Recorded recorded) {
      store.save(key, recorded.recording());
      return outcome(library, Fate.LEARNT, recorded.recording());
    }
    return skip(library, ((Replayer.Failed) replay).reason());
  }

  private Outcome skip(Library library, String reason) throws IOException, InterruptedException {
    // After Ctrl-C this throws, so that a file that was only interrupted is not reported.
    List<String> loads = replayer.loads(library);
    progress.skipped(library.name(), reason);
    return new Outcome(library, Fate.SKIPPED, loads);
  }

  private static Outcome outcome(Library library, Fate fate, byte[] recording) {
    return new Outcome(library, fate, Wire.decodeRecording(recording).loads());
  }
}
