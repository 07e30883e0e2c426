package proxima.support;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * Numbered arrays in one buffer, each of which can be read without the others. The buffer is
 * little-endian, and holds a checksum of the rest, a version, the number of arrays, where each
 * ends, and the arrays.
 */
public final class PackedArrays {
  private static final int VERSION_AT = 4;
  private static final int COUNT_AT = 8;
  private static final int ENDS_AT = 12;

  private final ByteBuffer bytes;

  private PackedArrays(ByteBuffer bytes) {
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns nothing if the bytes are damaged or of another version. */
  public static Optional<PackedArrays> of(ByteBuffer bytes, int version) {
    PackedArrays arrays = new PackedArrays(bytes);
    return bytes.limit() >= ENDS_AT
            && bytes.getInt(VERSION_AT) == version
            && bytes.getInt(0) == checksum(bytes)
        ? Optional.of(arrays)
        : Optional.empty();
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C sum = new CRC32C();
    sum.update(bytes.slice(VERSION_AT, bytes.limit() - VERSION_AT));
    return (int) sum.getValue();
  }

  /** Returns the whole buffer, as {@link #of} reads it. */
  public byte[] content() {
    byte[] content = new byte[bytes.limit()];
    bytes.get(0, content);
    return content;
  }

  private ByteBuffer slice(int array) {
    int start = array == 0 ? ENDS_AT + Integer.BYTES * bytes.getInt(COUNT_AT) : end(array - 1);
    return bytes.slice(start, end(array) - start).order(ByteOrder.LITTLE_ENDIAN);
  }

  private int end(int array) {
    return bytes.getInt(ENDS_AT + Integer.BYTES * array);
  }

  public int[] ints(int array) {
    ByteBuffer slice = slice(array);
    int[] values = new int[slice.limit() / Integer.BYTES];
    slice.asIntBuffer().get(values);
    return values;
  }

  public long[] longs(int array) {
    ByteBuffer slice = slice(array);
    long[] values = new long[slice.limit() / Long.BYTES];
    slice.asLongBuffer().get(values);
    return values;
  }

  /** Returns a list that decodes each text when it is first read. */
  public List<String> texts(int array) {
    return new Texts(slice(array));
  }

  /** The bytes hold the number of texts, the bounds between them, and their UTF-8. */
  private static final class Texts extends AbstractList<String> {
    private final ByteBuffer bytes;
    private final String[] decoded;

    Texts(ByteBuffer bytes) {
      this.bytes = bytes;
      decoded = new String[bytes.getInt(0)];
    }

    @Override
    public String get(int index) {
      if (decoded[index] == null) {
        int start = bytes.getInt(Integer.BYTES * (index + 1));
        byte[] text = new byte[bytes.getInt(Integer.BYTES * (index + 2)) - start];
        bytes.get(start, text);
        decoded[index] = new String(text, StandardCharsets.UTF_8);
      }
      return decoded[index];
    }

    @Override
    public int size() {
      return decoded.length;
    }
  }

  /** Numbers the arrays from 0, in the order in which they are added. */
  public static final class Builder {
    private final List<ByteBuffer> arrays = new ArrayList<>();

    private ByteBuffer next(int size) {
      ByteBuffer array = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
      arrays.add(array);
      return array;
    }

    public void add(int[] values) {
      next(Integer.BYTES * values.length).asIntBuffer().put(values);
    }

    public void add(long[] values) {
      next(Long.BYTES * values.length).asLongBuffer().put(values);
    }

    public void add(List<String> texts) {
      ByteArrayOutputStream joined = new ByteArrayOutputStream();
      int[] header = new int[texts.size() + 2];
      int start = Integer.BYTES * header.length;
      header[0] = texts.size();
      header[1] = start;
      for (int i = 0; i < texts.size(); i++) {
        joined.writeBytes(texts.get(i).getBytes(StandardCharsets.UTF_8));
        header[i + 2] = start + joined.size();
      }
      // The padding keeps the next array aligned.
      int size = (start + joined.size() + Integer.BYTES - 1) & -Integer.BYTES;
      next(size).put(start, joined.toByteArray()).asIntBuffer().put(header);
    }

    public PackedArrays build(int version) {
      int end = ENDS_AT + Integer.BYTES * arrays.size();
      int size = end + arrays.stream().mapToInt(ByteBuffer::limit).sum();
      ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
      bytes.putInt(VERSION_AT, version).putInt(COUNT_AT, arrays.size());
      for (int i = 0; i < arrays.size(); i++) {
        bytes.put(end, arrays.get(i).array());
        end += arrays.get(i).limit();
        bytes.putInt(ENDS_AT + Integer.BYTES * i, end);
      }
      return new PackedArrays(bytes.putInt(0, checksum(bytes)));
    }
  }
}
