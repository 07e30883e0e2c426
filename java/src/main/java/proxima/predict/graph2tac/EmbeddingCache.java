package proxima.predict.graph2tac;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import proxima.knowledge.store.CacheFolder;
import proxima.knowledge.store.LibraryKey;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.support.StandardFolders;

/**
 * Stores embeddings in a file for each library, model and {@link EmbeddingSource}. A file is
 * little-endian, and holds a checksum of the rest, the version, the count, the hashes, the
 * embeddings, and the names in lines.
 */
public final class EmbeddingCache {
  private static final int VERSION = 1;
  private static final int HEADER = 3 * Integer.BYTES;
  private static final String FOLDER = "embeddings";

  private final List<CacheFolder> folders = new ArrayList<>();
  private final Graph2TacFile model;
  private final EmbeddingSource source;
  private final int width;
  private final boolean isWritten;
  private boolean hasSwept;

  /** All the places are read, and only the first is ever written. */
  private EmbeddingCache(
      List<Path> places, Graph2TacFile model, EmbeddingSource embeddingSource, boolean isWritten) {
    String name = model.id() + "-" + embeddingSource.name().toLowerCase(Locale.ROOT);
    places.forEach(place -> folders.add(new CacheFolder(place.resolve(name), "." + FOLDER)));
    width = model.shape().width();
    this.model = model;
    this.source = embeddingSource;
    this.isWritten = isWritten;
  }

  public Graph2TacFile model() {
    return model;
  }

  public EmbeddingSource source() {
    return source;
  }

  /** Returns the user's cache, backed by the installation's. */
  public static EmbeddingCache standard(Graph2TacFile model, EmbeddingSource embeddingSource) {
    return new EmbeddingCache(standardPlaces(), model, embeddingSource, true);
  }

  /** Reads what {@link #standard} does, and stores nothing. */
  public static EmbeddingCache readOnly(Graph2TacFile model, EmbeddingSource embeddingSource) {
    return new EmbeddingCache(standardPlaces(), model, embeddingSource, false);
  }

  public static EmbeddingCache within(
      Path knowledge, Graph2TacFile model, EmbeddingSource embeddingSource) {
    return new EmbeddingCache(List.of(knowledge.resolve(FOLDER)), model, embeddingSource, true);
  }

  private static List<Path> standardPlaces() {
    return List.of(
        StandardFolders.cache(FOLDER), StandardFolders.installed("knowledge").resolve(FOLDER));
  }

  /**
   * Returns nothing if the file is missing, damaged or of another version. It is then computed
   * again.
   */
  Optional<LibraryEmbeddings> read(LibraryKey key) {
    for (CacheFolder folder : folders) {
      Optional<LibraryEmbeddings> stored = read(folder.fileOf(key));
      if (stored.isPresent()) {
        // An installed file is never marked, as opam does not remove one that has changed.
        folders.get(0).markUsed(key);
        return stored;
      }
    }
    return Optional.empty();
  }

  private Optional<LibraryEmbeddings> read(Path file) {
    ByteBuffer in;
    try {
      in = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      return Optional.empty();
    }
    if (in.limit() < HEADER || in.getInt() != checksum(in.array()) || in.getInt() != VERSION) {
      return Optional.empty();
    }
    int count = in.getInt();
    if (count < 0 || count > in.remaining() / (Long.BYTES + (long) width * Float.BYTES)) {
      return Optional.empty();
    }
    long[] hashes = new long[count];
    float[] values = new float[hashes.length * width];
    in.asLongBuffer().get(hashes);
    in.position(HEADER + Long.BYTES * hashes.length).asFloatBuffer().get(values);
    int text = in.position() + Float.BYTES * values.length;
    String names = new String(in.array(), text, in.limit() - text, StandardCharsets.UTF_8);
    return Optional.of(
            new LibraryEmbeddings(names.lines().toList(), hashes, new Embeddings(width, values)))
        .filter(stored -> stored.names().size() == count);
  }

  void write(LibraryKey key, LibraryEmbeddings stored) throws IOException {
    if (!isWritten) {
      return;
    }
    byte[] names = String.join("\n", stored.names()).getBytes(StandardCharsets.UTF_8);
    int count = stored.hashes().length;
    int text = HEADER + count * (Long.BYTES + width * Float.BYTES);
    ByteBuffer out = ByteBuffer.allocate(text + names.length).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(0).putInt(VERSION).putInt(count).asLongBuffer().put(stored.hashes());
    out.position(HEADER + Long.BYTES * count);
    out.asFloatBuffer().put(stored.embeddings().values(), 0, count * width);
    out.put(text, names).putInt(0, checksum(out.array()));
    folders.get(0).write(key, out.array());
    if (!hasSwept) {
      hasSwept = true;
      folders.get(0).sweepSiblings();
    }
  }

  private static int checksum(byte[] file) {
    CRC32 sum = new CRC32();
    sum.update(file, Integer.BYTES, file.length - Integer.BYTES);
    return (int) sum.getValue();
  }
}
