package proxima.knowledge.store;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/** What a store has for one library. */
public sealed interface StoredIndex {
  /** The index is read-only, little-endian and starts on a multiple of 8 bytes. */
  record Present(ByteBuffer index) implements StoredIndex {}

  record Absent() implements StoredIndex {}

  /** The reason is a clause such as "its header is damaged". */
  record Damaged(Path file, String reason) implements StoredIndex {}
}
