package proxima;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;

/** Holds the layout that docs/architecture.md describes. A layer may use only those after it. */
class ArchitectureTest {
  private static final List<String> JAVA_LAYERS =
      List.of(
          "app", "engine", "predict", "search", "script", "neural", "knowledge", "coq", "support");
  private static final List<String> OCAML_LAYERS =
      List.of(
          "grammar",
          "repair",
          "frontend",
          "execute",
          "check",
          "refute",
          "record",
          "transport",
          "terms",
          "base");
  private static final Path JAVA = Path.of("java/src/main/java/proxima");
  private static final Path OCAML = Path.of("coq-plugin/src");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("proxima");

  private static List<Path> filesIn(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).toList();
    }
  }

  private static int layer(List<String> layers, Path root, Path file) {
    int layer = layers.indexOf(root.relativize(file).getName(0).toString());
    assertTrue(layer >= 0, file + " is in no layer");
    return layer;
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("proxima.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noJavaLayerUsesAnEarlierOne() {
    String[] packages =
        JAVA_LAYERS.stream().map(it -> "proxima." + it + "..").toArray(String[]::new);
    noClasses().should().resideOutsideOfPackages(packages).check(CLASSES);
    for (int i = 1; i < packages.length; i++) {
      noClasses()
          .that()
          .resideInAPackage(packages[i])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOf(packages, i))
          .check(CLASSES);
    }
  }

  @Test
  void everyPackageIsDescribedAndNoTwoClassesShareAName() throws IOException {
    Set<Path> names = new HashSet<>();
    for (Path file : filesIn(JAVA, "[A-Z].*\\.java")) {
      assertTrue(Files.exists(file.resolveSibling("package-info.java")), file::toString);
      assertTrue(names.add(file.getFileName()), file::toString);
    }
  }

  @Test
  void noOCamlLayerUsesAnEarlierOneAndEveryModuleHasAnInterface(@TempDir Path home)
      throws Exception {
    Map<String, Integer> layers = new HashMap<>();
    List<String> command = new ArrayList<>(List.of("ocamldep", "-modules"));
    for (Path file : filesIn(OCAML, ".*\\.ml")) {
      assertTrue(Files.exists(Path.of(file + "i")), file::toString);
      layers.put(
          file.getFileName().toString().replace(".ml", ""), layer(OCAML_LAYERS, OCAML, file));
      command.addAll(List.of(file.toAbsolutePath().toString(), file.toAbsolutePath() + "i"));
    }
    int uses = 0;
    for (String line :
        new Shell(home).run(command.toArray(String[]::new)).exits(0).output().lines().toList()) {
      int colon = line.lastIndexOf(':');
      String user = line.substring(line.lastIndexOf('/') + 1, line.lastIndexOf('.', colon));
      for (String used : line.substring(colon + 1).toLowerCase(Locale.ROOT).split(" ", -1)) {
        if (layers.containsKey(used)) {
          uses++;
          assertTrue(layers.get(user) <= layers.get(used), user + " uses " + used);
        }
      }
    }
    assertTrue(uses > layers.size());
  }
}
