package proxima.knowledge.learn;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import proxima.coq.wire.Wire;
import proxima.knowledge.library.Library;
import proxima.knowledge.store.KnowledgeStore;
import proxima.knowledge.store.LibraryKey;
import proxima.knowledge.store.StoredIndex;
import proxima.support.Terminal;

/**
 * Brings one library into the store.
 *
 * @param selfContained whether the writable folder must get its own copy of what others have
 */
public record Learner(Replayer replayer, KnowledgeStore store, boolean selfContained)
    implements LibraryTask {

  @Override
  public Done perform(Library library) throws IOException, InterruptedException {
    if (!Files.exists(library.vo())) {
      LibraryTask.reportSkipped(
          library.name(), "there is no " + library.vo() + "; compile it first");
      return new Done(library, Status.SKIPPED, List.of());
    }
    try {
      LibraryKey key = library.key();
      Optional<byte[]> known = stored(key);
      return known.isPresent() ? outcome(library, Status.KNOWN, known.get()) : replay(library, key);
    } catch (IOException e) {
      return skip(library, String.valueOf(e.getMessage()));
    }
  }

  private Optional<byte[]> stored(LibraryKey key) throws IOException {
    store
        .damage(key)
        .ifPresent(d -> Terminal.say("Rebuilding " + d.file() + ": " + d.reason() + "."));
    if (!(store.open(key) instanceof StoredIndex.Present)) {
      return Optional.empty();
    }
    if (selfContained || store.damage(key).isPresent()) {
      store.keep(key);
    }
    return store.recording(key);
  }

  private Done replay(Library library, LibraryKey key) throws IOException, InterruptedException {
    Optional<byte[]> carried = replayer.recordingIn(library);
    Replayer.Output replay =
        carried.isPresent()
            ? new Replayer.Recorded(carried.get(), new byte[0])
            : replayer.replay(library, false);
    if (replay instanceof Replayer.Recorded recorded) {
      store.save(key, recorded.recording());
      return outcome(library, Status.LEARNT, recorded.recording());
    }
    return skip(library, ((Replayer.Failed) replay).reason());
  }

  private Done skip(Library library, String reason) throws IOException, InterruptedException {
    // After Ctrl-C this throws, so that a file that was only interrupted is not reported.
    List<String> loads = replayer.loads(library);
    LibraryTask.reportSkipped(library.name(), reason);
    return new Done(library, Status.SKIPPED, loads);
  }

  private static Done outcome(Library library, Status status, byte[] recording) {
    return new Done(library, status, Wire.decodeRecording(recording).loads());
  }
}
