package proxima.coq.wire;

import java.util.List;
import org.capnproto.Data;
import org.capnproto.DataList;
import org.capnproto.MessageBuilder;
import org.capnproto.PrimitiveList;
import org.capnproto.SegmentBuilder;
import org.capnproto.SegmentReader;
import org.capnproto.StructBuilder;
import org.capnproto.StructFactory;
import org.capnproto.StructList;
import org.capnproto.StructReader;
import org.capnproto.StructSize;
import org.capnproto.Text;
import org.capnproto.TextList;

/** Writes the fields of any struct, by bit offset or pointer index. */
final class FieldWriter extends StructBuilder {
  private FieldWriter(SegmentBuilder segment, int data, int pointers, int dataBits, short count) {
    super(segment, data, pointers, dataBits, count);
  }

  static FieldWriter root(MessageBuilder message, int dataWords, int pointerCount) {
    return message.initRoot(new Layout(dataWords, pointerCount));
  }

  void setBool(int bit, boolean value) {
    _setBooleanField(bit, value);
  }

  void setInt(int bit, int value) {
    _setIntField(bit / Integer.SIZE, value);
  }

  void setTag(int bit, int tag) {
    _setShortField(bit / Short.SIZE, (short) tag);
  }

  void setText(int pointer, String value) {
    _setPointerField(Text.factory, pointer, new Text.Reader(value));
  }

  void setData(int pointer, byte[] value) {
    _setPointerField(Data.factory, pointer, new Data.Reader(value));
  }

  void setInts(int pointer, int[] values) {
    PrimitiveList.Int.Builder list =
        _initPointerField(PrimitiveList.Int.factory, pointer, values.length);
    for (int i = 0; i < values.length; i++) {
      list.set(i, values[i]);
    }
  }

  void setTexts(int pointer, List<String> values) {
    TextList.Builder list = _initPointerField(TextList.factory, pointer, values.size());
    for (int i = 0; i < values.size(); i++) {
      list.set(i, new Text.Reader(values.get(i)));
    }
  }

  void setDataList(int pointer, List<byte[]> values) {
    DataList.Builder list = _initPointerField(DataList.factory, pointer, values.size());
    for (int i = 0; i < values.size(); i++) {
      list.set(i, new Data.Reader(values.get(i)));
    }
  }

  FieldWriter initStruct(int pointer, int dataWords, int pointersEach) {
    return _initPointerField(new Layout(dataWords, pointersEach), pointer, 0);
  }

  FieldWriter[] initStructs(int pointer, int count, int dataWords, int pointersEach) {
    Layout layout = new Layout(dataWords, pointersEach);
    StructList.Builder<FieldWriter> list =
        _initPointerField(new StructList.Factory<>(layout), pointer, count);
    FieldWriter[] elements = new FieldWriter[count];
    for (int i = 0; i < count; i++) {
      elements[i] = list.get(i);
    }
    return elements;
  }

  private StructReader asReader() {
    return new StructReader(segment, data, pointers, dataSize, pointerCount, Integer.MAX_VALUE);
  }

  private static final class Layout extends StructFactory<FieldWriter, StructReader> {
    private final StructSize size;

    Layout(int dataWords, int pointerCount) {
      size = new StructSize((short) dataWords, (short) pointerCount);
    }

    @Override
    public StructSize structSize() {
      return size;
    }

    @Override
    public FieldWriter constructBuilder(
        SegmentBuilder segment, int data, int pointers, int dataBits, short count) {
      return new FieldWriter(segment, data, pointers, dataBits, count);
    }

    @Override
    public StructReader constructReader(
        SegmentReader segment, int data, int pointers, int dataBits, short count, int nesting) {
      return new StructReader(segment, data, pointers, dataBits, count, nesting);
    }

    @Override
    public StructReader asReader(FieldWriter writer) {
      return writer.asReader();
    }
  }
}
