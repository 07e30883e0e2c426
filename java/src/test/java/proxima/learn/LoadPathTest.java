package proxima.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadPathTest {
  @TempDir Path root;

  @Test
  void aPrefixEndsAtADot() throws Exception {
    touch("theories/Init/Logic.vo", "user-contrib/Coquelicot/Rbar.vo");
    assertEquals(List.of("Coq.Init.Logic"), names(new LoadPath(root, "", List.of()), "Coq"));
  }

  @Test
  void theFirstFolderOfCoqpathWinsUnlessItHasOnlyASource() throws Exception {
    touch("user-contrib/P/A.vo", "one/P/A.vo", "two/P/A.vo", "one/P/B.v", "two/P/B.vo");
    LoadPath path = new LoadPath(root, root.resolve("one") + ":" + root.resolve("two"), List.of());
    assertEquals(root.resolve("one/P/A.vo"), path.find("P.A").orElseThrow().vo());
    assertEquals(root.resolve("two/P/B.vo"), path.find("P.B").orElseThrow().vo());
  }

  @Test
  void aLaterMappingRenamesAFolder() throws Exception {
    touch("src/A.v", "src/sub/B.v", "src/not-a-name/C.v");
    Files.createSymbolicLink(root.resolve("src/loop"), root.resolve("src"));
    List<Mapping> given =
        List.of(
            new Mapping(Mapping.Kind.RECURSIVE, root.resolve("src"), ""),
            new Mapping(Mapping.Kind.QUALIFIED, root.resolve("src/sub"), "Q"));
    assertEquals(List.of("A", "Q.B"), names(new LoadPath(root, "", given)));
  }

  @Test
  void guessesWhatANameMeant() {
    List<String> libraries = List.of("Coq.Lists.List", "Coq.Lists.ListSet", "Coquelicot.Rbar");
    assertEquals(List.of("Coq.Lists.List"), NearNames.of("List", libraries));
    assertEquals(List.of("Coquelicot"), NearNames.of("coquelico", libraries));
    assertEquals(List.of(), NearNames.of("Flocq", libraries));
  }

  private void touch(String... files) throws IOException {
    for (String file : files) {
      Files.createDirectories(root.resolve(file).getParent());
      Files.createFile(root.resolve(file));
    }
  }

  private static List<String> names(LoadPath path, String... names) throws BadRequestException {
    return path.select(List.of(names)).stream().map(Library::name).toList();
  }
}
