package proxima.knowledge.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.support.StandardFolders;

/**
 * Each library's recording and index, in one writable folder backed by read-only ones. Safe to
 * share between threads and between processes.
 *
 * <p>{@link #open} runs for hundreds of libraries while the engine starts, so its usual path uses
 * no lambdas, streams or formatting.
 */
public final class KnowledgeStore {
  private static final String SUFFIX = ".knowledge";

  private final CacheFolder writable;
  private final List<CacheFolder> folders = new ArrayList<>();
  private final Indexer indexer;

  public KnowledgeStore(Path writable, List<Path> readOnly, Indexer indexer) {
    this.writable = new CacheFolder(writable, SUFFIX);
    this.indexer = indexer;
    folders.add(this.writable);
    for (Path folder : readOnly) {
      folders.add(new CacheFolder(folder, SUFFIX));
    }
  }

  /** Returns the user's cache, backed by what was installed beside the running jar. */
  public static KnowledgeStore standard(Indexer indexer) {
    return new KnowledgeStore(
        StandardFolders.cache("knowledge"),
        List.of(StandardFolders.installed("knowledge")),
        indexer);
  }

  /** Returns a store that writes to the given folder and can read all that this one has. */
  public KnowledgeStore writingTo(Path folder) {
    return new KnowledgeStore(folder, folders.stream().map(CacheFolder::path).toList(), indexer);
  }

  public Path writableFolder() {
    return writable.path();
  }

  /** Creates the writable folder if need be, and fails as {@link #save} would if it is not. */
  public void checkWritable() throws IOException {
    try {
      writable.probe();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Rebuilds an index that is damaged or of another version, if its recording is sound. */
  public StoredIndex open(LibraryKey key) {
    StoredIndex entry = new StoredIndex.Absent();
    Path stale = null;
    for (CacheFolder folder : folders) {
      Path path = folder.fileOf(key);
      if (!path.toFile().exists()) {
        continue;
      }
      try (KnowledgeFile file = new KnowledgeFile(path)) {
        if (isCurrent(file)) {
          writable.markUsed(key);
          return new StoredIndex.Present(file.mapIndex());
        }
        stale = path;
      } catch (IOException e) {
        entry = entry instanceof StoredIndex.Absent ? damaged(path, e) : entry;
      }
    }
    return stale == null ? entry : reindex(key, stale);
  }

  /** Indexes and stores an encoded {@link Wire.Recording}, and returns the index. */
  public ByteBuffer save(LibraryKey key, byte[] recording) throws IOException {
    byte[] index = index(recording);
    write(key, KnowledgeFile.assemble(recording, indexer.version(), index));
    return mappedOrInMemory(key, index);
  }

  /** Returns the encoded {@link Wire.Recording}, if some folder has it undamaged. */
  public Optional<byte[]> recording(LibraryKey key) {
    return folders.stream().flatMap(folder -> recording(folder.fileOf(key)).stream()).findFirst();
  }

  private static Optional<byte[]> recording(Path path) {
    try (KnowledgeFile file = new KnowledgeFile(path)) {
      return Optional.of(file.recording());
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  /** Returns the recording in a knowledge file that has come from another machine. */
  public static byte[] recordingIn(byte[] file) {
    try {
      return KnowledgeFile.recordingIn(file);
    } catch (IOException e) {
      throw new MalformedMessageException(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Returns what is wrong with the writable folder's file, even if {@link #open} can get around it.
   */
  public Optional<StoredIndex.Damaged> damage(LibraryKey key) {
    Path path = writable.fileOf(key);
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    try (KnowledgeFile file = new KnowledgeFile(path)) {
      return file.hasSoundIndex()
          ? Optional.empty()
          : Optional.of(new StoredIndex.Damaged(path, "its index is damaged"));
    } catch (IOException e) {
      return Optional.of(damaged(path, e));
    }
  }

  /** Gives the writable folder a sound copy of its own, if any folder has one. */
  public void keep(LibraryKey key) throws IOException {
    for (CacheFolder folder : folders) {
      if (isCurrent(folder.fileOf(key))) {
        if (!folder.equals(writable)) {
          write(key, Files.readAllBytes(folder.fileOf(key)));
        }
        return;
      }
    }
    throw new IOException("cannot store " + key.name() + " in " + writable.path());
  }

  private boolean isCurrent(Path path) {
    try (KnowledgeFile file = new KnowledgeFile(path)) {
      return isCurrent(file);
    } catch (IOException absentOrDamaged) {
      return false;
    }
  }

  private boolean isCurrent(KnowledgeFile file) throws IOException {
    return file.indexVersion() == indexer.version() && file.hasSoundIndex();
  }

  private StoredIndex reindex(LibraryKey key, Path path) {
    byte[] recording;
    byte[] index;
    try (KnowledgeFile file = new KnowledgeFile(path)) {
      recording = file.recording();
      index = index(recording);
    } catch (IOException e) {
      return damaged(path, e);
    }
    try {
      write(key, KnowledgeFile.assemble(recording, indexer.version(), index));
      return new StoredIndex.Present(mappedOrInMemory(key, index));
    } catch (IOException unwritable) {
      return new StoredIndex.Present(inMemory(index));
    }
  }

  private byte[] index(byte[] encoded) throws IOException {
    try {
      Wire.Recording recording = Wire.decodeRecording(encoded);
      if (recording.version() != Wire.RECORDING_VERSION) {
        throw new IOException("another version of Proxima recorded it");
      }
      return indexer.index(recording);
    } catch (MalformedMessageException e) {
      throw new IOException("its recording is unreadable (" + e.getMessage() + ")", e);
    }
  }

  private void write(LibraryKey key, byte[] content) throws IOException {
    Path path = writable.fileOf(key);
    if (hasNewerFormat(path)) {
      throw new IOException(
          path + " has a newer format than this Proxima's; upgrade Proxima or delete the file");
    }
    try {
      writable.write(key, content);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private IOException unwritable(IOException cause) {
    return new IOException(
        "cannot write to "
            + writable.path()
            + " ("
            + cause.getMessage()
            + "); make it a writable folder, or set XDG_CACHE_HOME to one",
        cause);
  }

  private static boolean hasNewerFormat(Path path) {
    try {
      new KnowledgeFile(path).close();
      return false;
    } catch (IOException e) {
      return e instanceof KnowledgeFile.NewerFormatException;
    }
  }

  /** A mapping costs no heap, but another process may have replaced the file already. */
  private ByteBuffer mappedOrInMemory(LibraryKey key, byte[] index) {
    try (KnowledgeFile file = new KnowledgeFile(writable.fileOf(key))) {
      return isCurrent(file) ? file.mapIndex() : inMemory(index);
    } catch (IOException replaced) {
      return inMemory(index);
    }
  }

  private static ByteBuffer inMemory(byte[] index) {
    return ByteBuffer.wrap(index).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
  }

  private static StoredIndex.Damaged damaged(Path file, IOException cause) {
    return new StoredIndex.Damaged(file, String.valueOf(cause.getMessage()));
  }
}
