package proxima.predict.premise.index;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import proxima.knowledge.store.CacheFolder;
import proxima.knowledge.store.LibraryKey;
import proxima.support.PackedArrays;
import proxima.support.StandardFolders;

/**
 * Keeps a file of {@link StoredLemmas} for each build of a library. A file that is missing, damaged
 * or of another version is made again.
 */
public final class LemmaCache {
  private static final String FOLDER = "premises";

  private final List<CacheFolder> folders = new ArrayList<>();
  private final boolean isWritten;

  /** All the places are read, and only the first is ever written. */
  LemmaCache(List<Path> places, boolean isWritten) {
    for (Path place : places) {
      folders.add(new CacheFolder(place, "." + FOLDER));
    }
    this.isWritten = isWritten;
  }

  /** Returns the user's cache, backed by the installation's. */
  public static LemmaCache standard() {
    return new LemmaCache(standardPlaces(), true);
  }

  /** Reads what {@link #standard} does, and stores nothing. */
  public static LemmaCache readOnly() {
    return new LemmaCache(standardPlaces(), false);
  }

  public static LemmaCache within(Path knowledge) {
    return new LemmaCache(List.of(knowledge.resolve(FOLDER)), true);
  }

  private static List<Path> standardPlaces() {
    return List.of(
        StandardFolders.cache(FOLDER), StandardFolders.installed("knowledge").resolve(FOLDER));
  }

  Optional<PackedArrays> read(LibraryKey key) {
    for (CacheFolder folder : folders) {
      Optional<PackedArrays> stored = read(folder.fileOf(key));
      if (stored.isPresent()) {
        folders.get(0).markUsed(key);
        return stored;
      }
    }
    return Optional.empty();
  }

  private static Optional<PackedArrays> read(Path path) {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      long size = Math.min(file.length(), Integer.MAX_VALUE);
      return PackedArrays.of(
          file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, size), StoredLemmas.VERSION);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  void write(LibraryKey key, PackedArrays lemmas) throws IOException {
    if (isWritten) {
      folders.get(0).write(key, lemmas.content());
    }
  }

  /** Returns a test of whether some build of a library has a file. It opens none. */
  Predicate<String> listing() {
    Predicate<String> hasFile = unused -> false;
    for (CacheFolder folder : folders) {
      hasFile = hasFile.or(folder.listing());
    }
    return hasFile;
  }
}
