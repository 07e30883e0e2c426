package proxima.app.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;

class CoqFlagsTest {
  private static final List<String> FOLDERS =
      List.of("", "a", "a/b", "a/week-1", "a/week-1/c", "d'", "1x");

  @TempDir Path home;

  @Test
  void aFolderHasTheLogicalNameThatCoqGivesIt() throws Exception {
    Shell shell = new Shell(home);
    Path root = home.toRealPath().resolve("project");
    for (String folder : FOLDERS) {
      shell.write("project/" + folder + "/File.v", "Definition here := Type. Locate here.");
    }
    Random random = new Random(1);
    for (int round = 0; round < 25; round++) {
      List<String> words = new ArrayList<>();
      for (int i = random.nextInt(4); i > 0; i--) {
        Path folder = root.resolve(FOLDERS.get(random.nextInt(FOLDERS.size())));
        words.addAll(
            List.of(
                random.nextBoolean() ? "-Q" : "-R",
                folder.toString(),
                List.of("", "P", "Q.R").get(random.nextInt(3))));
      }
      Path file = root.resolve(FOLDERS.get(random.nextInt(FOLDERS.size()))).resolve("File.v");
      String qualifier = new CoqFlags(words).qualifier(file);
      words.addAll(0, List.of(Shell.COQ, "c", "-noinit", "-w", "-all"));
      words.add(file.toString());
      assertEquals(
          "Constant " + (qualifier.isEmpty() ? "" : qualifier + ".") + "File.here",
          shell
              .run(words.toArray(String[]::new))
              .exits(0)
              .output()
              .replaceFirst("(?s).*Constant", "Constant")
              .strip(),
          words.toString());
    }
  }
}
