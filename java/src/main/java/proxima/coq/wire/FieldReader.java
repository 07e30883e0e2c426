package proxima.coq.wire;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.capnproto.Data;
import org.capnproto.DataList;
import org.capnproto.MessageReader;
import org.capnproto.PrimitiveList;
import org.capnproto.ReaderOptions;
import org.capnproto.SegmentBuilder;
import org.capnproto.SegmentReader;
import org.capnproto.StructFactory;
import org.capnproto.StructList;
import org.capnproto.StructReader;
import org.capnproto.StructSize;
import org.capnproto.Text;
import org.capnproto.TextList;

/** Reads the fields of any struct, by bit offset or pointer index. */
final class FieldReader extends StructReader {
  // The traversal's own limit is tighter than the runtime's, which sees no text or data.
  private static final ReaderOptions OPTIONS = new ReaderOptions(Long.MAX_VALUE, 64);

  private final Traversal traversal;

  private FieldReader(
      Traversal traversal,
      SegmentReader segment,
      int data,
      int pointers,
      int dataBits,
      short pointerCount,
      int nestingLimit) {
    super(segment, data, pointers, dataBits, pointerCount, nestingLimit);
    this.traversal = traversal;
  }

  static FieldReader root(byte[] frame) {
    return new MessageReader(Frames.split(frame), OPTIONS).getRoot(new Traversal(frame.length));
  }

  boolean getBool(int bit) {
    return _getBooleanField(bit);
  }

  int getInt(int bit) {
    return _getIntField(bit / Integer.SIZE);
  }

  int getTag(int bit) {
    return Short.toUnsignedInt(_getShortField(bit / Short.SIZE));
  }

  <E extends Enum<E>> E getEnum(int bit, E[] constants) {
    int tag = getTag(bit);
    if (tag >= constants.length) {
      throw new MalformedMessageException(
          constants[0].getDeclaringClass().getSimpleName() + " has no case " + tag);
    }
    return constants[tag];
  }

  String getText(int pointer) {
    return copy(_getPointerField(Text.factory, pointer));
  }

  byte[] getData(int pointer) {
    return copy(_getPointerField(Data.factory, pointer).asByteBuffer());
  }

  FieldReader getStruct(int pointer) {
    return _getPointerField(traversal, pointer);
  }

  int[] getInts(int pointer) {
    PrimitiveList.Int.Reader list = _getPointerField(PrimitiveList.Int.factory, pointer);
    int[] values = new int[traversal.afford(list.size(), Integer.BYTES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = list.get(i);
    }
    return values;
  }

  List<String> getTexts(int pointer) {
    TextList.Reader list = _getPointerField(TextList.factory, pointer);
    String[] values = new String[traversal.afford(list.size(), Long.BYTES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = copy(list.get(i));
    }
    return List.of(values);
  }

  List<byte[]> getDataList(int pointer) {
    DataList.Reader list = _getPointerField(DataList.factory, pointer);
    byte[][] values = new byte[traversal.afford(list.size(), Long.BYTES)][];
    for (int i = 0; i < values.length; i++) {
      values[i] = copy(list.get(i).asByteBuffer());
    }
    return List.of(values);
  }

  FieldReader[] getStructs(int pointer) {
    StructList.Reader<FieldReader> list =
        _getPointerField(new StructList.Factory<>(traversal), pointer);
    FieldReader[] elements = new FieldReader[traversal.afford(list.size(), Long.BYTES)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = list.get(i);
    }
    return elements;
  }

  private String copy(Text.Reader text) {
    return new String(copy(text.asByteBuffer()), StandardCharsets.UTF_8);
  }

  private byte[] copy(ByteBuffer blob) {
    byte[] bytes = new byte[traversal.afford(blob.remaining(), 1)];
    blob.get(bytes);
    return bytes;
  }

  /** One reading of a message, which may copy out no more than the message holds. */
  private static final class Traversal extends StructFactory<FieldWriter, FieldReader> {
    private long unread;

    Traversal(int bytes) {
      unread = bytes;
    }

    int afford(int count, int bytesEach) {
      unread -= (long) count * bytesEach;
      if (count < 0 || unread < 0) {
        throw new MalformedMessageException("its lists claim more than it holds");
      }
      return count;
    }

    @Override
    public FieldReader constructReader(
        SegmentReader segment, int data, int pointers, int dataBits, short count, int nesting) {
      return new FieldReader(this, segment, data, pointers, dataBits, count, nesting);
    }

    @Override
    public FieldWriter constructBuilder(
        SegmentBuilder segment, int data, int pointers, int dataBits, short count) {
      throw readOnly();
    }

    @Override
    public StructSize structSize() {
      throw readOnly();
    }

    @Override
    public FieldReader asReader(FieldWriter writer) {
      throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
      return new UnsupportedOperationException("a traversal only reads");
    }
  }
}
