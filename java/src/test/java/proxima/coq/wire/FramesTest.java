package proxima.coq.wire;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class FramesTest {
  private static final byte[] SMALL = Wire.encodeShown(new Wire.Shown("goal"));

  @Test
  void readsMessagesOneByOneUntilTheEnd() throws IOException {
    byte[] large = Wire.encodeGraph(new Wire.Graph(new int[1 << 20], List.of("x")));
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream(large), new ByteArrayInputStream(SMALL));
    assertArrayEquals(large, Frames.read(in, Frames.MAX_BYTES));
    assertArrayEquals(SMALL, Frames.read(in, Frames.MAX_BYTES));
    assertNull(Frames.read(in, Frames.MAX_BYTES));
  }

  @Test
  void anEndInsideAMessageIsAnError() {
    for (int size = 1; size < SMALL.length; size++) {
      InputStream in = new ByteArrayInputStream(SMALL, 0, size);
      assertThrows(EOFException.class, () -> Frames.read(in, Frames.MAX_BYTES));
    }
  }

  @Test
  void refusesTablesOverTheLimits() {
    byte[] tooLong = {0, 0, 0, 0, 0, 0, 0, 4};
    byte[] tooManySegments = {-1, -1, -1, -1, 0, 0, 0, 0};
    for (byte[] table : List.of(tooLong, tooManySegments)) {
      InputStream in = new ByteArrayInputStream(table);
      assertThrows(MalformedMessageException.class, () -> Frames.read(in, Frames.MAX_BYTES));
    }
  }
}
