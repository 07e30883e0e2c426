package proxima.store;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/** What a store has for one library. */
public sealed interface Entry {
  /** The index is read-only, little-endian and starts on a multiple of 8 bytes. */
  record Present(ByteBuffer index) implements Entry {}

  record Absent() implements Entry {}

  /** The reason is a clause such as "its header is damaged". */
  record Damaged(Path file, String reason) implements Entry {}
}
