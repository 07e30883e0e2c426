package proxima.knowledge.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import proxima.coq.wire.Frames;
import proxima.coq.wire.Wire;

/**
 * One library's file: a header, the deflated recording, the index. An open file has a sound header
 * and recording. The index comes last, so that a file cut short there can still be mended.
 */
final class KnowledgeFile implements Closeable {
  static final int FORMAT = 1;
  private static final long MAGIC = 0x0a414d49584f5250L; // "PROXIMA\n"

  // Every format starts with these 16 bytes, so that damage never passes for a newer format.
  private static final int FORMAT_AT = 8;
  private static final int PREAMBLE_CRC_AT = 12;

  private static final int RECORDING_VERSION_AT = 16;
  private static final int RECORDING_BYTES_AT = 20;
  private static final int RECORDING_CRC_AT = 24;
  private static final int INDEX_VERSION_AT = 28;
  private static final int INDEX_BYTES_AT = 32;
  private static final int INDEX_CRC_AT = 36;
  private static final int HEADER_CRC_AT = 44;
  private static final int HEADER_BYTES = 48;

  /**
   * Checksums are read through this buffer. Reading them through the mapping would make the whole
   * file resident.
   */
  private static final ByteBuffer WINDOW = ByteBuffer.allocateDirect(1 << 16);

  /** The file is from a later Proxima, which may still need it, and so must not be replaced. */
  static final class NewerFormatException extends IOException {
    private static final long serialVersionUID = 1;

    NewerFormatException(int format) {
      super(
          "it has format "
              + format
              + " and this Proxima reads format "
              + FORMAT
              + "; upgrade Proxima or delete the file");
    }
  }

  private final FileChannel channel;
  private final ByteBuffer header =
      ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

  /** Throws an exception whose message is a clause that says what is wrong with the file. */
  KnowledgeFile(Path file) throws IOException {
    channel = new RandomAccessFile(file.toFile(), "r").getChannel();
    try {
      check();
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  static byte[] assemble(byte[] recording, int indexVersion, byte[] index) throws IOException {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(deflated)) {
      out.write(recording);
    }
    int recordingBytes = (deflated.size() + Long.BYTES - 1) & -Long.BYTES;
    int indexAt = HEADER_BYTES + recordingBytes;
    byte[] content = new byte[indexAt + index.length];
    ByteBuffer file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    file.put(HEADER_BYTES, deflated.toByteArray()).put(indexAt, index);
    file.putLong(0, MAGIC).putInt(FORMAT_AT, FORMAT);
    file.putInt(PREAMBLE_CRC_AT, crc(file, 0, PREAMBLE_CRC_AT));
    file.putInt(RECORDING_VERSION_AT, Wire.RECORDING_VERSION);
    file.putInt(RECORDING_BYTES_AT, recordingBytes);
    file.putInt(RECORDING_CRC_AT, crc(file, HEADER_BYTES, recordingBytes));
    file.putInt(INDEX_VERSION_AT, indexVersion);
    file.putInt(INDEX_BYTES_AT, index.length);
    file.putInt(INDEX_CRC_AT, crc(file, indexAt, index.length));
    file.putInt(HEADER_CRC_AT, crc(file, 0, HEADER_CRC_AT));
    return content;
  }

  int indexVersion() {
    return header.getInt(INDEX_VERSION_AT);
  }

  boolean hasSoundIndex() throws IOException {
    int bytes = header.getInt(INDEX_BYTES_AT);
    return channel.size() == indexAt() + bytes
        && holds(indexAt(), bytes, header.getInt(INDEX_CRC_AT));
  }

  /** The mapping outlives this object, and a rename over the file. */
  ByteBuffer mapIndex() throws IOException {
    return channel
        .map(FileChannel.MapMode.READ_ONLY, indexAt(), header.getInt(INDEX_BYTES_AT))
        .order(ByteOrder.LITTLE_ENDIAN);
  }

  byte[] recording() throws IOException {
    ByteBuffer deflated = ByteBuffer.allocate(header.getInt(RECORDING_BYTES_AT));
    fill(deflated, HEADER_BYTES);
    return inflate(deflated.array(), 0);
  }

  /**
   * Returns the recording of a file in memory, which may lack its index. zlib checks it for damage.
   */
  static byte[] recordingIn(byte[] file) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    checkHeader(header.put(file, 0, Math.min(file.length, HEADER_BYTES)));
    return inflate(file, HEADER_BYTES);
  }

  private static byte[] inflate(byte[] bytes, int start) throws IOException {
    InputStream deflated = new ByteArrayInputStream(bytes, start, bytes.length - start);
    Inflater inflater = new Inflater();
    try (InputStream in = new InflaterInputStream(deflated, inflater)) {
      byte[] recording = in.readNBytes(Frames.MAX_BYTES);
      if (in.read() >= 0) {
        throw new IOException("its recording is over 512 MB");
      } else if (!inflater.finished()) {
        // A stream that asks for a dictionary reads as empty.
        throw new IOException("its recording is damaged");
      }
      return recording;
    } finally {
      inflater.end();
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void check() throws IOException {
    fill(header, 0);
    checkHeader(header);
    if (!holds(HEADER_BYTES, header.getInt(RECORDING_BYTES_AT), header.getInt(RECORDING_CRC_AT))) {
      throw new IOException("its recording is damaged");
    }
  }

  private static void checkHeader(ByteBuffer header) throws IOException {
    if (header.getLong(0) != MAGIC
        || header.getInt(PREAMBLE_CRC_AT) != crc(header, 0, PREAMBLE_CRC_AT)) {
      throw new IOException("its header is damaged");
    }
    int format = header.getInt(FORMAT_AT);
    if (format > FORMAT) {
      throw new NewerFormatException(format);
    }
    if (header.hasRemaining() || header.getInt(HEADER_CRC_AT) != crc(header, 0, HEADER_CRC_AT)) {
      throw new IOException("its header is damaged");
    }
    if (format != FORMAT || header.getInt(RECORDING_VERSION_AT) != Wire.RECORDING_VERSION) {
      throw new IOException("another version of Proxima recorded it");
    }
  }

  private long indexAt() {
    return HEADER_BYTES + (long) header.getInt(RECORDING_BYTES_AT);
  }

  private boolean holds(long start, int bytes, int expectedCrc) throws IOException {
    if (bytes < 0 || start + bytes > channel.size()) {
      return false;
    }
    CRC32C crc = new CRC32C();
    synchronized (WINDOW) {
      for (long done = 0; done < bytes; done += WINDOW.capacity()) {
        fill(WINDOW.clear().limit((int) Math.min(WINDOW.capacity(), bytes - done)), start + done);
        crc.update(WINDOW.flip());
      }
    }
    return (int) crc.getValue() == expectedCrc;
  }

  /** Fills the buffer, unless the file ends first. */
  private void fill(ByteBuffer buffer, long start) throws IOException {
    int read = 0;
    while (buffer.hasRemaining() && read >= 0) {
      read = channel.read(buffer, start + buffer.position());
    }
  }

  private static int crc(ByteBuffer bytes, int start, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes.slice(start, length));
    return (int) crc.getValue();
  }
}
