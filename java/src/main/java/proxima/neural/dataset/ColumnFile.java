package proxima.neural.dataset;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32;
import proxima.support.AtomicFile;

/**
 * A dataset's file. It holds a magic number, the version, a checksum, the length of each column,
 * and then the columns.
 *
 * @param graphChecksum covers only the columns of version 1, which are all that Graph2Tac reads
 */
record ColumnFile(List<IntBuffer> columns, int checksum, int graphChecksum) {
  private static final long MAGIC = 0x41544144584f5250L; // "PROXDATA"
  private static final int VERSION = 2;
  private static final int HEADER_BYTES = 16 + 4 * Column.values().length;
  private static final int MOST_INTEGERS = Integer.MAX_VALUE / 4;

  static void write(Path path, Function<Column, IntArrayList> columns) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(LITTLE_ENDIAN);
    header.putLong(MAGIC).putInt(VERSION).putInt(0);
    CRC32 checksum = new CRC32();
    try (AtomicFile draft = new AtomicFile(path)) {
      try (FileChannel out =
          FileChannel.open(draft.path(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        out.position(HEADER_BYTES);
        for (Column column : Column.values()) {
          IntArrayList values = columns.apply(column);
          if (values.size() > MOST_INTEGERS) {
            throw new IOException("the dataset's graph is over 2 GB; extract fewer packages");
          }
          ByteBuffer bytes = ByteBuffer.allocate(4 * values.size()).order(LITTLE_ENDIAN);
          bytes.asIntBuffer().put(values.elements(), 0, values.size());
          checksum.update(bytes.array());
          header.putInt(values.size());
          writeAll(out, bytes);
        }
        writeAll(out.position(0), header.putInt(12, (int) checksum.getValue()).flip());
      }
      draft.publish();
    }
  }

  private static void writeAll(FileChannel out, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }

  static ColumnFile map(Path path) throws IOException {
    try (FileChannel in = FileChannel.open(path)) {
      ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(LITTLE_ENDIAN);
      in.read(header);
      if (header.getLong(0) != MAGIC) {
        throw new IOException(path + " is not a Proxima dataset; make one with `proxima extract`");
      }
      if (header.getInt(8) > VERSION) {
        throw new IOException(
            "%s is a dataset of version %d, and this Proxima reads %d; upgrade Proxima"
                .formatted(path, header.getInt(8), VERSION));
      }
      List<IntBuffer> columns = new ArrayList<>();
      CRC32 checksum = new CRC32();
      List<Column> stored = Column.inVersion(header.getInt(8));
      long start = 16 + 4L * stored.size();
      long position = start;
      int graphChecksum = 0;
      for (Column column : stored) {
        long size = 4L * header.getInt(16 + 4 * column.ordinal());
        if (size < 0 || size > Integer.MAX_VALUE || position + size > in.size()) {
          throw refusal(path, "truncated");
        }
        ByteBuffer bytes = in.map(FileChannel.MapMode.READ_ONLY, position, size);
        columns.add(bytes.order(LITTLE_ENDIAN).asIntBuffer());
        checksum.update(bytes);
        position += size;
        graphChecksum = column == Column.TOTALS ? (int) checksum.getValue() : graphChecksum;
      }
      if ((int) checksum.getValue() != header.getInt(12)
          || position != in.size()
          || position == start) {
        throw refusal(path, "damaged");
      }
      return new ColumnFile(columns, header.getInt(12), graphChecksum);
    }
  }

  private static IOException refusal(Path path, String state) {
    return new IOException(path + " is " + state + "; run `proxima extract` again");
  }

  IntBuffer get(Column column) {
    return columns.get(column.ordinal());
  }

  boolean has(Column column) {
    return column.ordinal() < columns.size();
  }
}
