package proxima.support;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * The frame of the ranker's files, and of every new kind of binary file: a line that names the
 * kind, a version, the content, and a CRC-32 of all that. Numbers are big-endian.
 *
 * @param cure what to do about a damaged file
 */
public record Envelope(String kind, int version, String cure) {
  private static final long MOST_BYTES = 64L << 20;

  public interface Writer {
    void write(DataOutput out) throws IOException;
  }

  private byte[] mark() {
    return ("proxima " + kind + "\n").getBytes(StandardCharsets.UTF_8);
  }

  public void write(Path file, Writer content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CRC32 checksum = new CRC32();
    DataOutputStream out = new DataOutputStream(new CheckedOutputStream(bytes, checksum));
    out.write(mark());
    out.writeInt(version);
    content.write(out);
    out.writeInt((int) checksum.getValue());
    AtomicFile.write(file, bytes.toByteArray());
  }

  public <T> T read(Path file, Function<ByteBuffer, T> content) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("there is no file " + file + "; " + cure);
    } else if (Files.size(file) > MOST_BYTES) {
      throw new IOException(file + " is too large to be a " + kind + "; " + cure);
    }
    return read(file.toString(), Files.readAllBytes(file), content);
  }

  public <T> T read(String name, byte[] bytes, Function<ByteBuffer, T> content) throws IOException {
    byte[] mark = mark();
    int end = bytes.length - Integer.BYTES;
    if (end < mark.length + Integer.BYTES
        || !Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
      throw new IOException(name + " is not a " + kind + "; " + cure);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, mark.length, end - mark.length);
    if (in.getInt() > version) {
      throw new IOException(name + " was written by a newer Proxima; upgrade to read it");
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, end);
    String damaged = name + " is damaged; " + cure;
    if ((int) checksum.getValue() != ByteBuffer.wrap(bytes).getInt(end)) {
      throw new IOException(damaged);
    }
    try {
      return content.apply(in);
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IOException(damaged, e);
    }
  }
}
