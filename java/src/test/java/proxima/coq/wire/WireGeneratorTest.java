package proxima.coq.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireGeneratorTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "struct A { x @0 :Float64; }",
        "struct A { x @0 :Int32 = 5; }",
        "struct A { x @0 :List(A); }"
      })
  void refusesWhatTheRuntimesLack(String struct, @TempDir Path folder) throws Exception {
    Path schema = Files.writeString(folder.resolve("a.capnp"), "@0xcd200f927206995b;\n" + struct);
    Process generator =
        new ProcessBuilder("scripts/generate-wire", "ocaml", schema.toString(), folder.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(generator.getInputStream().readAllBytes(), UTF_8);
    assertEquals(1, generator.waitFor());
    assertTrue(output.contains("unsupported schema feature"), output);
    assertFalse(Files.exists(folder.resolve("wire.ml")));
  }
}
