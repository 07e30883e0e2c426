package proxima.coq.wire;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cap'n Proto's stream framing: a table of segment sizes, then the segments. */
public final class Frames {
  public static final int MAX_BYTES = 512 << 20;

  private static final int WORD = 8;
  private static final int MAX_SEGMENTS = 512;
  private static final int FIRST_ALLOCATION = 1 << 20;

  private Frames() {}

  /**
   * Reads one whole message, or returns null if the stream ends before its first byte.
   *
   * @throws EOFException if the stream ends inside the message
   * @throws MalformedMessageException if the message claims more than {@code mostBytes}
   */
  public static byte @Nullable [] read(InputStream in, int mostBytes) throws IOException {
    int first = in.read();
    if (first < 0) {
      return null;
    }
    byte[] frame = extend(new byte[] {(byte) first}, WORD, in);
    frame = extend(frame, tableBytes(segmentCount(view(frame))), in);
    return extend(frame, frameBytes(view(frame), mostBytes), in);
  }

  static byte[] join(ByteBuffer[] segments) {
    int size = tableBytes(segments.length);
    for (ByteBuffer segment : segments) {
      size += segment.remaining();
    }
    byte[] bytes = new byte[size];
    ByteBuffer frame = view(bytes).putInt(segments.length - 1);
    for (ByteBuffer segment : segments) {
      frame.putInt(segment.remaining() / WORD);
    }
    frame.position(tableBytes(segments.length));
    for (ByteBuffer segment : segments) {
      frame.put(segment);
    }
    return bytes;
  }

  static ByteBuffer[] split(byte[] bytes) {
    ByteBuffer frame = view(bytes);
    if (bytes.length < WORD
        || bytes.length < tableBytes(segmentCount(frame))
        || bytes.length != frameBytes(frame, MAX_BYTES)) {
      throw new MalformedMessageException(
          "its " + bytes.length + " bytes do not match its segment table");
    }
    ByteBuffer[] segments = new ByteBuffer[segmentCount(frame)];
    int start = tableBytes(segments.length);
    for (int i = 0; i < segments.length; i++) {
      int size = (int) segmentBytes(frame, i);
      segments[i] = frame.slice(start, size).order(ByteOrder.LITTLE_ENDIAN);
      start += size;
    }
    return segments;
  }

  /** Grows as bytes arrive, so that a table that lies costs no memory. */
  private static byte[] extend(byte[] start, int size, InputStream in) throws IOException {
    byte[] bytes = start;
    while (bytes.length < size) {
      int filled = bytes.length;
      bytes = Arrays.copyOf(bytes, Math.min(size, Math.max(FIRST_ALLOCATION, 2 * filled)));
      if (in.readNBytes(bytes, filled, bytes.length - filled) < bytes.length - filled) {
        throw new EOFException("the stream ended inside a message");
      }
    }
    return bytes;
  }

  private static int segmentCount(ByteBuffer frame) {
    long count = Integer.toUnsignedLong(frame.getInt(0)) + 1;
    if (count > MAX_SEGMENTS) {
      throw new MalformedMessageException("a message claims " + count + " segments");
    }
    return (int) count;
  }

  private static int tableBytes(int segments) {
    return (segments / 2 + 1) * WORD;
  }

  private static long segmentBytes(ByteBuffer frame, int segment) {
    return Integer.toUnsignedLong(frame.getInt(Integer.BYTES * (segment + 1))) * WORD;
  }

  private static int frameBytes(ByteBuffer frame, int mostBytes) {
    int segments = segmentCount(frame);
    long size = tableBytes(segments);
    for (int i = 0; i < segments; i++) {
      size += segmentBytes(frame, i);
    }
    if (size > mostBytes) {
      throw new MalformedMessageException(
          "a message claims " + size + " bytes, and the limit is " + mostBytes);
    }
    return (int) size;
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
