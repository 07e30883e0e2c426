package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the project's own tool builds, {@code prove} fills. */
class ProjectKindsTest {
  private static final String HOLE = "Lemma t : True.\nProof. Admitted.\n";
  private static final String IMPREDICATIVE = "Definition i : Set := forall A : Set, A -> A.\n";

  @TempDir Path home;
  private Shell shell;
  private Path root;

  @BeforeEach
  void open() throws Exception {
    shell = new Shell(home);
    root = home.resolve("work/project");
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("coq-plugin/test/projects"))) {
      return folders.sorted().toList();
    }
  }

  private void write(String... filesAndTexts) throws IOException {
    for (int i = 0; i < filesAndTexts.length; i += 2) {
      shell.write("work/project/" + filesAndTexts[i], filesAndTexts[i + 1]);
    }
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(root.getParent())) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private Shell.Result in(String folder, String command) throws Exception {
    return shell.run(
        "sh", "-c", "cd \"$1\" && " + command, Shell.PROXIMA, root.resolve(folder).toString());
  }

  /** {@code build} is the project's own command. */
  private void assertFilled(String build) throws Exception {
    List<Path> before = files();
    in("", "\"$0\" prove --write --solver 'plain=exact I'").exits(0);
    assertEquals(before, files());
    in("", "grep -r --include=*.v Admitted .").exits(1);
    in("", build).exits(0);
  }

  private void assertFilledForMake(String makefile) throws Exception {
    assertFilled(
        "\"$COQ\" makefile -f _*Project -o %s && make -f %s".formatted(makefile, makefile));
  }

  private void assertFilledForDune() throws Exception {
    Dune dune = Dune.onPath(shell);
    write("dune-project", dune.project());
    for (Path file : files()) {
      if (file.endsWith("dune")) {
        Files.writeString(file, dune.translated(Files.readString(file)));
      }
    }
    assertFilled("dune build --root .");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void example(Path example) throws Exception {
    Files.createDirectories(root.getParent());
    shell.run("cp", "-R", example.toAbsolutePath().toString(), root.toString()).exits(0);
    if (Files.exists(root.resolve("dune-project"))) {
      assertFilledForDune();
    } else {
      assertFilledForMake("Makefile");
    }
  }

  @Test
  void duneWithSubdirsFlagSetsAndAGeneratedSource() throws Exception {
    write(
        "dune",
            "(dirs :standard \\ attic) (env (_ (coq (flags :standard -type-in-type))))"
                + " (subdir lib (include_subdirs qualified) (coq.theory (name Lib) (flags (:standard \\ -type-in-type) -impredicative-set)))",
        "attic/dune", "(coq.theory (name Old))",
        "attic/Broken.v", "Nonsense.",
        "lib/deep/A.v", IMPREDICATIVE + "Fail Definition u : Set := Set.\n" + HOLE,
        "my app/dune",
            "(coq.theory (name App) (theories Lib) (flags :standard -impredicative-set))"
                + " (rule (write-file Made.v \"Definition made := 1.\"))",
        "my app/B.v", "Require Lib.deep.A App.Made. Definition u : Set := Set.\n" + HOLE);
    assertFilledForDune();
  }

  @Test
  void duneWithOcamlThatDoesNotBuildHere() throws Exception {
    Dune dune = Dune.onPath(shell);
    write(
        "dune-project",
        dune.project(),
        "t/dune",
        dune.translated("(coq.theory (name T))"),
        "t/A.v",
        HOLE);
    write("bin/dune", "(executable (name main) (libraries not_installed))", "bin/main.ml", "");
    assertFilled("dune build --root . t/A.vo");
  }

  @Test
  void duneWithAPluginOfItsOwn() throws Exception {
    Dune dune = Dune.onPath(shell);
    assumeTrue(!shell.run("dune", "--version").output().startsWith("2."), "no plugins field");
    String runtime = shell.run(Shell.COQ, "runtime").output().strip();
    write(
        "dune-project",
            dune.project().replace("2.9", "3.8").replace("0.3", "0.8") + "(package (name own))",
        "src/dune",
            "(library (name own) (public_name own.plugin) (libraries " + runtime + ".vernac))",
        "src/own.ml", "let () = ()",
        "t/dune", dune.translated("(coq.theory (name T) (package own) (plugins own.plugin))"),
        "t/A.v", "Declare ML Module \"own.plugin\".\n" + HOLE);
    assertFilled(
        "dune build --root . _build/install/default/lib/own/plugin/own.cmxs && dune build --root .");
  }

  @Test
  void aTheorySeesOnlyThoseThatItDeclares() throws Exception {
    Dune dune = Dune.onPath(shell);
    write(
        "dune-project",
        dune.project(),
        "a/dune",
        dune.translated("(coq.theory (name A))"),
        "a/X.v",
        HOLE);
    write("b/dune", dune.translated("(coq.theory (name B))"), "b/Y.v", "Require A.X.\n" + HOLE);
    in("", "\"$0\" prove --solver 'plain=exact I'")
        .exits(1)
        .says("a/X.v:1: t: proved", "b/Y.v:2: t: not attempted");
  }

  @Test
  void makesOwnSettingsAndGeneratedSources() throws Exception {
    write(
        "_RocqProject",
        "-R . T\nA.v\nB.v\nMade.v\n",
        "CoqMakefile.local",
        "A.vo: COQFLAGS += -impredicative-set\nMade.v:\n\techo 'Definition made := 1.' >$@\n",
        "A.v",
        IMPREDICATIVE + HOLE,
        "B.v",
        "Require Made. Fail " + IMPREDICATIVE + HOLE);
    assertFilledForMake("CoqMakefile");
  }

  @Test
  void extraFlagsFromTheEnvironmentAndFromTheProjectFile() throws Exception {
    write("_CoqProject", "-Q . T\nA.v\n", "A.v", IMPREDICATIVE + HOLE);
    shell.set("COQEXTRAFLAGS", "-impredicative-set");
    assertFilledForMake("Makefile");
    shell.set("COQEXTRAFLAGS", "");
    write(
        "_CoqProject",
        "-Q . T\nCOQEXTRAFLAGS = \"-impredicative-set\"\nA.v\n",
        "A.v",
        IMPREDICATIVE + HOLE);
    assertFilledForMake("Makefile");
  }

  /** coq_makefile puts each -Q before each -R, whatever their order in the file. */
  @Test
  void theOrderOfMappingsIsTheTools() throws Exception {
    write(
        "_CoqProject",
        "-R src Whole\n-Q src/sub Part\nsrc/sub/A.v\nsrc/B.v\n",
        "src/sub/A.v",
        HOLE,
        "src/B.v",
        "Require Whole.sub.A.\n" + HOLE);
    assertFilledForMake("Makefile");
  }

  @Test
  void readsAndWritesBesideTheProjectInItsCopyOnly() throws Exception {
    write(
        "_CoqProject",
        "-Q . T\nA.v\n",
        "../shared/part.v",
        "Definition x := 1.",
        "../ml/plus.ml",
        "mine");
    write(
        "A.v",
        "Load \"../shared/part\". Require Extraction. Extraction \"../ml/plus.ml\" x.\n" + HOLE);
    in("", "\"$0\" prove --write --solver 'plain=exact I'").exits(0);
    assertEquals("mine", Files.readString(root.resolve("../ml/plus.ml")));
  }

  @Test
  void aProjectFileForEditorsListsNothing() throws Exception {
    write(
        "_CoqProject",
        "\uFEFF-Q \"my src\" My # B.v\r\n-arg -impredicative-set\r\n",
        "my src/sub/A.v",
        IMPREDICATIVE + HOLE);
    assertFilled("\"$COQ\" c -impredicative-set -Q 'my src' My 'my src/sub/A.v'");
  }

  @Test
  void theProjectIsFoundFromASubfolder() throws Exception {
    write(
        "_CoqProject",
        "-Q t T\nt/A.v\nt/sub/B.v\n",
        "t/A.v",
        HOLE,
        "t/sub/B.v",
        "Require T.A.\n" + HOLE);
    in("t/sub", "\"$0\" prove --solver 'plain=exact I'")
        .exits(0)
        .says("Proved 2 of 2", "--- a/t/sub/B.v");
  }

  private void assertFilledFrom(String folder, String file) throws Exception {
    in(folder, "\"$0\" prove --solver 'plain=exact I'")
        .exits(0)
        .says("Proved 1 of 1", "--- a/" + file);
  }

  @Test
  void aNestedDuneProjectIsBuiltFromTheOuterOneAndFilledAlone() throws Exception {
    Dune dune = Dune.onPath(shell);
    write(
        "dune-project",
        dune.project(),
        "G.v",
        "Definition g := 1.",
        "other/dune",
        dune.translated("(coq.theory (name O))"),
        "other/O.v",
        HOLE);
    write(
        "sub/dune-project",
        dune.project(),
        "sub/t/dune",
        dune.translated("(coq.theory (name N)) (rule (copy ../../G.v G.v))"),
        "sub/t/A.v",
        "Require N.G.\n" + HOLE);
    assertFilledFrom("sub/t", "t/A.v");
  }

  @Test
  void aProjectThatTheOuterDuneLeavesOutStandsAlone() throws Exception {
    Dune dune = Dune.onPath(shell);
    write(
        "dune-project",
        dune.project(),
        "dune",
        "(data_only_dirs sub)",
        "make/_CoqProject",
        "-Q . M",
        "make/A.v",
        HOLE);
    write(
        "sub/dune-project",
        dune.project(),
        "sub/dune",
        dune.translated("(coq.theory (name N))"),
        "sub/B.v",
        HOLE);
    assertFilledFrom("sub", "B.v");
    assertFilledFrom("make", "A.v");
  }

  @Test
  void aProjectFileBesideATheoryDoesNotHideDune() throws Exception {
    Dune dune = Dune.onPath(shell);
    write(
        "dune-project",
        dune.project(),
        "t/dune",
        dune.translated("(coq.theory (name N))"),
        "t/_CoqProject",
        "-R ../_build/default/t N",
        "t/A.v",
        "",
        "t/B.v",
        "Require N.A.\n" + HOLE);
    assertFilledFrom("t", "t/B.v");
  }

  @Test
  void aTheoryThatDuneBuildsAsInterfacesAlone() throws Exception {
    Dune dune = Dune.onPath(shell);
    assumeTrue(!shell.run("dune", "--version").output().startsWith("2."), "no such mode");
    write(
        "dune-project",
        dune.project().replace("2.9", "3.8").replace("0.3", "0.8"),
        "t/dune",
        dune.translated("(coq.theory (name N) (mode vos))"),
        "t/A.v",
        "",
        "t/B.v",
        "Require N.A.\n" + HOLE);
    assertFilled("dune build --root .");
  }

  @Test
  void theSettingsAreThoseOfTheGeneratedMakefileAndMayIncludeFilesBesideTheProject()
      throws Exception {
    write(
        "_CoqProject",
        "-Q . T\nA.v\n",
        "A.v",
        IMPREDICATIVE + HOLE,
        "Makefile.local",
        "# for the wrapper");
    write("../first.mk", "FIRST = -impredicative", "../second.mk", "SECOND = -set");
    write(
        "Makefile.coq.local",
        "-include ../first.mk\ninclude $(CURDIR)/../second.mk\nCOQEXTRAFLAGS += $(FIRST)$(SECOND)\n");
    assertFilledFrom("", "A.v");

    write(
        "Makefile",
        "all:\n\tcoq_makefile -f _CoqProject -o Rocq.mk\n",
        "Rocq.mk.local",
        "COQEXTRAFLAGS += -impredicative-set");
    write("Makefile.coq.local", "# no longer used");
    assertFilledFrom("", "A.v");
  }

  @Test
  void benchTakesAnyFolderAndAnyNotation() throws Exception {
    String theorem =
        "Notation \"x <. y\" := (x < y) (at level 70).\nLemma a : 1 <. 2. Proof. auto. Qed.\n";
    write(
        "_CoqProject",
        "-R t T\nt/week-1/Ex.v\nt/week-2/Ex.v\nt/A.v\n",
        "t/week-1/Ex.v",
        theorem,
        "t/week-2/Ex.v",
        theorem);
    write("t/A.v", "Load \"t/part.v\". Lemma b : 1 <. 3. Proof. auto. Qed.", "t/part.v", theorem);
    in("", "\"$0\" bench --project t -o ../out --solver a=auto").exits(0).says("a: 3 of 3 proved");
  }
}
