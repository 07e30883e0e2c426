package proxima.app.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.coq.source.Source;

class PatchTest {
  @TempDir Path home;

  private static Patch patch(Path file) {
    return new Patch(file, new Source("old"), new Source("new"), Set.of());
  }

  @Test
  void leavesAReadOnlyFileAlone() throws IOException {
    Path file = Files.writeString(home.resolve("A.v"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertTrue(
        assertThrows(IOException.class, patch(file)::apply).getMessage().contains("read-only"));
    assertEquals("old", Files.readString(file));
  }

  @Test
  void keepsTheOwnerAndTheGroup() throws IOException {
    Path file = Files.writeString(home.resolve("A.v"), "old");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    patch(file).apply();
    assertEquals("new", Files.readString(file));
    assertEquals(Map.of("uid", 1234, "gid", 5678), Files.readAttributes(file, "unix:uid,gid"));
  }

  @Test
  void aFileWithTwoNamesChangesUnderBoth() throws IOException {
    Path file = Files.writeString(home.resolve("A.v"), "longer");
    Path other = Files.createLink(home.resolve("B.v"), file);
    new Patch(file, new Source("longer"), new Source("new"), Set.of()).apply();
    assertEquals("new", Files.readString(other));
  }

  @Test
  void keepsLinksAndPermissionsAndRefusesAnEditedFile() throws IOException {
    Path real = Files.writeString(home.resolve("real.v"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(home.resolve("link.v"), real);
    Patch patch = patch(link);
    patch.apply();
    assertEquals("new", Files.readString(real));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));

    Files.writeString(real, "edited");
    assertTrue(assertThrows(IOException.class, patch::apply).getMessage().contains("meanwhile"));
    assertEquals("edited", Files.readString(real));
  }
}
