package proxima.knowledge.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.coq.release.Release;
import proxima.support.BadRequestException;

class LoadPathTest {
  @TempDir Path root;

  @Test
  void aPrefixEndsAtADot() throws Exception {
    touch("theories/Init/Logic.vo", "user-contrib/Coquelicot/Rbar.vo");
    assertEquals(
        List.of("Coq.Init.Logic"),
        names(new LoadPath(Release.COQ_8, root, Map.of(), List.of()), "Coq"));
  }

  @Test
  void coqAndStdlibNameTheStandardLibraryInEveryRelease() throws Exception {
    touch("theories/Init/Logic.vo", "user-contrib/Stdlib/Lists/List.vo", "more/P/A.vo");
    LoadPath rocq =
        new LoadPath(Release.ROCQ_9, root, Map.of("ROCQPATH", root + "/more"), List.of());
    for (String name : List.of("Coq", "Stdlib")) {
      assertEquals(List.of("Corelib.Init.Logic", "Stdlib.Lists.List"), names(rocq, name));
    }
    assertEquals(List.of("Stdlib.Lists.List"), names(rocq, "Coq.Lists.List"));
    assertEquals(List.of("Corelib.Init.Logic"), names(rocq, "Corelib"));
    assertEquals(List.of("P.A"), names(rocq, "P"));
    LoadPath coq = new LoadPath(Release.COQ_8, root, Map.of(), List.of());
    assertEquals(List.of("Coq.Init.Logic"), names(coq, "Stdlib.Init"));
  }

  @Test
  void theFirstFolderOfCoqpathWinsUnlessItHasOnlyASource() throws Exception {
    touch("user-contrib/P/A.vo", "one/P/A.vo", "two/P/A.vo", "one/P/B.v", "two/P/B.vo");
    Map<String, String> environment =
        Map.of("COQPATH", root.resolve("one") + ":" + root.resolve("two"));
    LoadPath path = new LoadPath(Release.COQ_8, root, environment, List.of());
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
    assertEquals(List.of("A", "Q.B"), names(new LoadPath(Release.COQ_8, root, Map.of(), given)));
  }

  @Test
  void guessesWhatANameMeant() {
    List<String> libraries = List.of("Coq.Lists.List", "Coq.Lists.ListSet", "Coquelicot.Rbar");
    assertEquals(List.of("Coq.Lists.List"), SimilarNames.of("List", libraries));
    assertEquals(List.of("Coquelicot"), SimilarNames.of("coquelico", libraries));
    assertEquals(List.of(), SimilarNames.of("Flocq", libraries));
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
