package proxima.app.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.coq.source.Source;

class PatchTest {
  @TempDir Path home;

  @Test
  void keepsLinksAndPermissionsAndRefusesAnEditedFile() throws IOException {
    Path real = Files.writeString(home.resolve("real.v"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(home.resolve("link.v"), real);
    Patch patch = new Patch(link, new Source("old"), new Source("new"));
    patch.apply();
    assertEquals("new", Files.readString(real));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));

    Files.writeString(real, "edited");
    assertTrue(assertThrows(IOException.class, patch::apply).getMessage().contains("meanwhile"));
    assertEquals("edited", Files.readString(real));
  }
}
