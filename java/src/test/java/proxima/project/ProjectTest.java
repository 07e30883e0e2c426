package proxima.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proxima.learn.BadRequestException;

class ProjectTest {
  @TempDir Path root;

  @BeforeEach
  void writeSources() throws IOException {
    for (String file : List.of("my src/A.v", "my src/B.v", "my src/sub/C.v", "_build/D.v")) {
      write(file, "");
    }
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }

  private List<String> read() throws Exception {
    Project project = Project.read(root, List.of(), List.of());
    return project.files().stream()
        .map(it -> project.qualifier(it.path()) + " " + it.path().getFileName() + " " + it.flags())
        .toList();
  }

  @Test
  void readsCoqProject() throws Exception {
    write(
        "_CoqProject",
        "\uFEFF-Q \"my src\" My # B.v\r\nINSTALL = x.v\r\n-arg \"-set 'Printing All'\"\r\n\"my src/sub/C.v\"");
    assertEquals(List.of("My.sub C.v [-set, Printing All]"), read());
  }

  @Test
  void withoutAListEveryMappedFileCounts() throws Exception {
    write("_CoqProject", "-R \"my src\" My");
    assertEquals(List.of("My A.v []", "My B.v []", "My.sub C.v []"), read());
  }

  @Test
  void duneComesFirst() throws Exception {
    write("_CoqProject", "-R _build/default/src My");
    String theory =
        "(coq.theory (name My.Lib) ; (name No)\n (modules :standard \\ B) (flags :standard -noinit))";
    write("my src/dune", theory);
    assertEquals(List.of("My.Lib A.v [-noinit]"), read());
    write("my src/dune", "(include_subdirs qualified)" + theory);
    assertEquals(List.of("My.Lib A.v [-noinit]", "My.Lib.sub C.v [-noinit]"), read());
  }

  @ParameterizedTest
  @CsvSource({
    "README, '', has no _CoqProject",
    "_CoqProject, -R src, in the middle of -R",
    "_CoqProject, -R absent My, is not a folder",
    "dune, (coq.theory (name A))), do not match",
    "dune, (coq.theory), without a name"
  })
  void badFilesAreNamed(String file, String text, String message) throws Exception {
    write(file, text);
    String actual = assertThrows(BadRequestException.class, this::read).getMessage();
    assertTrue(actual.contains(message), actual);
  }
}
