package proxima.knowledge.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;

class LibraryKeyTest {
  @TempDir Path folder;

  @Test
  void followsTheContentEvenOfOpaqueProofs() throws Exception {
    String left = "Lemma a : True \\/ True. Proof. left; exact I. Qed.";
    LibraryKey first = LibraryKey.of("A", compile(left));
    assertEquals(first, LibraryKey.of("A", compile(left)));
    assertNotEquals(first, LibraryKey.of("A", compile(left.replace("left", "right"))));
  }

  @Test
  void refusesAFileThatIsNotACompleteLibrary() throws Exception {
    Path vo = compile("Definition a := 0.");
    byte[] whole = Files.readAllBytes(vo);
    for (byte[] content : new byte[][] {{}, new byte[100], Arrays.copyOf(whole, 100)}) {
      Files.write(vo, content);
      IOException refusal = assertThrows(IOException.class, () -> LibraryKey.of("A", vo));
      assertTrue(refusal.getMessage().contains("not a complete .vo file"), refusal.getMessage());
    }
  }

  private Path compile(String source) throws Exception {
    Files.writeString(folder.resolve("A.v"), source);
    Process coqc =
        new ProcessBuilder(Shell.COQ, "c", "-q", "A.v").directory(folder.toFile()).start();
    assertEquals(0, coqc.waitFor());
    return folder.resolve("A.vo");
  }
}
