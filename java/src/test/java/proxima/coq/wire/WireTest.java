package proxima.coq.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WireTest {
  private static final Wire.Ran RAN =
      new Wire.Ran(
          new Wire.Graph(new int[] {1, -2, Integer.MAX_VALUE}, List.of("nat", "")),
          List.of(
              new Wire.Outcome(
                  Wire.Status.TIMED_OUT,
                  7,
                  List.of(new Wire.Goal(1, 2, 3, new int[] {4}, -1)),
                  "why")),
          true);
  private static final String RAN_TEXT =
      "(ran = (graph = (nodes = [1, -2, 2147483647], texts = [\"nat\", \"\"]), outcomes ="
          + " [(status = timedOut, micros = 7, goals = [(handle = 1, node = 2, evar = 3,"
          + " mentions = [4], continues = -1)], reason = \"why\")], isFull = true))";

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.strings().withCharRange('\0', '\u2fff').ofMaxLength(40);
  }

  @Provide
  Arbitrary<List<Wire.Word>> words() {
    return Combinators.combine(text(), Arbitraries.of(true, false), text(), text())
        .as(Wire.Word::new)
        .list();
  }

  @Property(seed = "1", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void aProofComesBack(
      @ForAll("text") String name, @ForAll int[] nodes, @ForAll("words") List<Wire.Word> words) {
    Wire.Step step = new Wire.Step(3, nodes, new int[0], true, false);
    Wire.Proof sent =
        new Wire.Proof(
            name, new Wire.Graph(nodes, List.of(name, "")), words, List.of(step), List.of(name));

    Wire.Proof proof = Wire.decodeProof(Wire.encodeProof(sent));

    assertEquals(name, proof.name());
    assertArrayEquals(nodes, proof.graph().nodes());
    assertEquals(List.of(name, ""), proof.graph().texts());
    assertEquals(words, proof.words());
    assertArrayEquals(nodes, proof.steps().get(0).words());
    assertTrue(proof.steps().get(0).compound());
  }

  @Property(seed = "2", tries = 100)
  void dataComesBack(@ForAll List<byte[]> proofs) {
    byte[] frame = Wire.encodeRecording(new Wire.Recording(1, "A", List.of(), proofs));
    assertArrayEquals(proofs.toArray(), Wire.decodeRecording(frame).proofs().toArray());
  }

  @Test
  void oneRecordServesTwoUnions() {
    Wire.Hello hello = new Wire.Hello(Wire.PROTOCOL_VERSION, "0.1.0", "", "", "");
    assertEquals(hello, Wire.decodeToEngine(Wire.encodeToEngine(hello)));
    assertEquals(hello, Wire.decodeToCoq(Wire.encodeToCoq(hello)));
  }

  @Test
  void everyTruncationIsRefused() {
    byte[] frame = Wire.encodeToEngine(RAN);
    for (int size = 0; size < frame.length; size++) {
      byte[] cut = Arrays.copyOf(frame, size);
      assertThrows(MalformedMessageException.class, () -> Wire.decodeToEngine(cut));
    }
  }

  @Property(seed = "3", tries = 5000)
  void damageIsRefusedOrReadAsSomethingSmall(
      @ForAll @IntRange(max = 1000) int place, @ForAll byte value) {
    byte[] frame = Wire.encodeToEngine(RAN);
    frame[place % frame.length] = value;
    Wire.ToEngine read;
    try {
      read = Wire.decodeToEngine(frame);
    } catch (MalformedMessageException refusal) {
      assertTrue(refusal.getMessage().startsWith("malformed ToEngine message: "));
      return;
    }
    assertTrue(Wire.encodeToEngine(read).length < 10 * frame.length);
  }

  @Test
  void overlappingPointersCannotMultiplyAMessage() {
    byte[] frame = Wire.encodeGraph(new Wire.Graph(new int[0], List.of("x".repeat(999), "")));
    ByteBuffer words = ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN);
    int firstText = 32;
    int oneWordNearer = -4;
    words.putLong(firstText + Long.BYTES, words.getLong(firstText) + oneWordNearer);
    Exception refusal =
        assertThrows(MalformedMessageException.class, () -> Wire.decodeGraph(frame));
    assertTrue(refusal.getMessage().contains("claim more than it holds"), refusal.getMessage());
  }

  @Test
  void capnpReadsOurs() throws Exception {
    byte[] text = capnp(Wire.encodeToEngine(RAN), "decode", "--short");
    assertEquals(RAN_TEXT, new String(text, UTF_8).strip());
  }

  @Test
  void weReadCapnpsEvenInManySegments() throws Exception {
    for (String words : List.of("1", "4", "1024")) {
      byte[] frame = capnp(RAN_TEXT.getBytes(UTF_8), "encode", "--segment-size=" + words);
      assertArrayEquals(Wire.encodeToEngine(RAN), Wire.encodeToEngine(Wire.decodeToEngine(frame)));
    }
  }

  @Test
  void absentFieldsAreEmpty() throws Exception {
    byte[] frame = capnp("(start = ())".getBytes(UTF_8), "encode", "--segment-size=64");
    Wire.Start start = assertInstanceOf(Wire.Start.class, Wire.decodeToEngine(frame));
    assertEquals("", start.solver());
    assertEquals(List.of(), start.libraries());
    assertEquals(List.of(), start.newProofs());
    assertArrayEquals(new int[0], start.goal().mentions());
  }

  private static byte[] capnp(byte[] input, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("capnp"));
    command.addAll(List.of(arguments));
    command.addAll(List.of("protocol/proxima.capnp", "ToEngine"));
    Process capnp =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (OutputStream in = capnp.getOutputStream()) {
      in.write(input);
    }
    byte[] output = capnp.getInputStream().readAllBytes();
    assertEquals(0, capnp.waitFor());
    return output;
  }
}
