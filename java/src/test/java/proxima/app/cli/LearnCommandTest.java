package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.store.KnowledgeStore;
import proxima.knowledge.store.LibraryKey;

/** Most packages here do without the prelude, so that no test but one pays for learning it. */
class LearnCommandTest {
  private static final String BARE = "--coq-flag=-noinit";
  private static final String BASE =
      """
      Require Export Coq.Init.Ltac.
      Definition same (P : Prop) := forall _ : P, P.
      """;
  private static final String TOP =
      "Require Import Pkg.Base. Lemma holds : forall P, same P. Proof. intros P p. exact p. Qed.\n";
  private static final String ENDLESS = TOP + "Goal Prop. do 99999 (do 99999 idtac).";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void compilePackage() throws Exception {
    shell = new Shell(home);
    compile("my lib/Pkg/Base.v", BASE);
    compile("my lib/Pkg/Sub/Top.v", TOP);
  }

  @Test
  void learnsAFolderWithoutTouchingItAndResumes() throws Exception {
    List<String> before = listing("my lib");
    learn("-R", "my lib/Pkg", "Pkg").exits(0).says("3 learnt, 0 already known, 0 skipped");
    assertEquals(before, listing("my lib"));
    assertEquals(List.of(), listing("tmp dir"));

    Wire.Recording top = stored("Pkg.Sub.Top", home.resolve("my lib/Pkg/Sub/Top.vo"));
    assertEquals("Pkg.Sub.Top", top.library());
    assertEquals(1, top.proofs().size());

    Files.delete(home.resolve("my lib/Pkg/Sub/Top.v"));
    learn("-Q", "my lib/Pkg", "Pkg", "Pkg.Sub").exits(0).says("0 learnt, 3 already known");
  }

  @Test
  void learnsThePreludeAndWhatALibraryLoads() throws Exception {
    // Under -R this file has the short name by which the prelude loads its own.
    shell.write("own/Logic.v", "");
    shell.run(Shell.COQ, "c", "-noinit", "-R", "own", "Own", "own/Logic.v").exits(0);
    shell
        .proxima("learn", "-R", "own", "Own", "Coq.Init.Peano")
        .exits(0)
        .says("0 already known, 0 skipped");
    Path where = Path.of(shell.run(Shell.COQ, "c", "-where").output().strip());
    Wire.Recording logic =
        stored(Shell.RELEASE.corePrefix() + ".Init.Logic", where.resolve("theories/Init/Logic.vo"));
    assertTrue(logic.proofs().size() > 50, "proofs: " + logic.proofs().size());
  }

  @Test
  void takesTheRecordingOfALibraryThatWasCompiledWithProxima() throws Exception {
    String source =
        "Require Import Coq.Init.Ltac. From Proxima Require Import Plugin.\nGoal forall (P : Prop) (p : P), P. intros P p. exact p. Qed.\n";
    shell.write("own/A.v", source + "Redirect \"" + home.resolve("replayed") + "\" Check Prop.");
    shell
        .run(
            "sh",
            "-c",
            "eval \"$(\"$0\" env)\" && \"$COQ\" c -noinit -Q own Own own/A.v && rm replayed.out",
            Shell.PROXIMA)
        .exits(0);
    shell.proxima("learn", "-Q", "own", "Own").exits(0).says("0 skipped");
    assertFalse(Files.exists(home.resolve("replayed.out")));
    assertEquals(1, stored("Own.A", home.resolve("own/A.vo")).proofs().size());
  }

  /** As with Elpi's "Accumulate File". */
  @Test
  void replaysALibraryThatNamesAFileInItsOwnFolder() throws Exception {
    shell.write("own/data.txt", "");
    shell.write("own/A.v", "From Own Extra Dependency \"data.txt\".");
    shell.run(Shell.COQ, "c", "-noinit", "-Q", "own", "Own", "own/A.v").exits(0);
    shell.proxima("learn", "-Q", "own", "Own", "--coq-flag=-noinit").exits(0).says("0 skipped");
  }

  @Test
  void findsPackagesOnCoqpathWhetherBuiltWithROrQ() throws Exception {
    shell.set(Shell.RELEASE.pathVariable(), home.resolve("my lib").toString());
    shell.write("my lib/Pkg/Short.v", "Require Import Base.");
    shell.run(Shell.COQ, "c", "-noinit", "-R", "my lib/Pkg", "Pkg", "my lib/Pkg/Short.v").exits(0);
    // Under -R, this would find Pkg.Sub.Notations instead of Coq.Init.Notations.
    compile("my lib/Pkg/Sub/Notations.v", "");
    shell.write("my lib/Pkg/Plain.v", "Require Import Notations. Import Coq.Init.Notations.");
    shell.run(Shell.COQ, "c", "-noinit", "my lib/Pkg/Plain.v").exits(0);

    learn("Pkg").exits(0).says("7 learnt, 0 already known, 0 skipped");
  }

  @Test
  void namesAndSkipsWhatCannotBeLearnt() throws Exception {
    Path broken = compile("my lib/Pkg/Broken.v", TOP);
    Files.writeString(broken, TOP + "Check nonsense.");
    Files.delete(compile("my lib/Pkg/Sourceless.v", TOP));
    shell.write("my lib/Pkg/Uncompiled.v", TOP);
    shell.write("my lib/Pkg/Cut.vo", "Coq!");

    learn("-Q", "my lib/Pkg", "Pkg")
        .exits(0)
        .says("Skipped Pkg.Broken: File \"" + broken + "\", line 2", "nonsense was not found")
        .says("Skipped Pkg.Sourceless: cannot read its source")
        .says("Skipped Pkg.Uncompiled: there is no")
        .says("Cut.vo is not a complete .vo file")
        .says("3 learnt, 0 already known, 4 skipped");
    learn("-Q", "my lib/Pkg", "Pkg", "Pkg.Uncompiled").exits(1);
  }

  @Test
  void skipsAFileThatHangsButLearnsWhatItLoads() throws Exception {
    shell.write("my lib/Pkg/Sub/Top.v", ENDLESS);
    learn("-Q", "my lib/Pkg", "Pkg", "--timeout=5", "Pkg.Sub.Top")
        .exits(1)
        .says(
            "Skipped Pkg.Sub.Top: it ran past the limit of 5 s",
            "2 learnt",
            "none of the libraries that were asked for");
  }

  @Test
  void saysWhatIsDamagedAndRebuildsIt() throws Exception {
    learn("-Q", "my lib/Pkg", "Pkg", "Pkg.Base").exits(0);
    try (Stream<Path> files = Files.list(home.resolve("cache/proxima/knowledge"))) {
      Files.writeString(files.findFirst().orElseThrow(), "junk");
    }
    learn("-Q", "my lib/Pkg", "Pkg", "Pkg.Base").exits(0).says("Rebuilding", "damaged", "1 learnt");
  }

  @Test
  void intoCopiesWhatTheCacheHas() throws Exception {
    learn("-Q", "my lib/Pkg", "Pkg", "Pkg.Base").exits(0);
    learn("-Q", "my lib/Pkg", "Pkg", "--into", "other").exits(0).says("1 learnt, 2 already known");
    assertEquals(3, listing("other").stream().filter(it -> it.contains(".knowledge ")).count());
    assertEquals(2, listing("cache/proxima/knowledge").size());
  }

  @Test
  void refusesBadInput() throws Exception {
    learn("Coq.List.List")
        .exits(2)
        .says(
            "no library is named",
            "Did you mean " + Shell.RELEASE.standardPrefix() + ".Lists.List?");
    learn().exits(2).says("name a library");
    learn("-R", "nowhere", "Pkg").exits(2).says("nowhere is not a folder");
    learn("-R", "my lib", "a b").exits(2).says("a b is not a logical name");
    learn("--jobs=0", "Coq").exits(2).says("at least 1");
    learn("--coq-flag=-nonsense", "Coq").exits(1).says("check any --coq-flag");
    shell.set("XDG_CACHE_HOME", shell.write("file", "").toString());
    learn("Coq").exits(1).says("cannot write to", "XDG_CACHE_HOME");
  }

  @Test
  @Timeout(120)
  void aSignalLeavesNoProcessOrFolder() throws Exception {
    shell.write("my lib/Pkg/Sub/Top.v", ENDLESS);
    Process learn = shell.start(Shell.PROXIMA, "learn", BARE, "-Q", "my lib/Pkg", "Pkg");
    Optional<ProcessHandle> coqc = Optional.empty();
    while (coqc.isEmpty() && learn.isAlive()) {
      Thread.sleep(20);
      coqc = learn.children().filter(LearnCommandTest::compilesTop).findAny();
    }

    learn.destroy();

    assertFalse(shell.await(learn).output().contains("Skipped"));
    assertFalse(coqc.orElseThrow().isAlive());
    assertEquals(List.of(), listing("tmp dir"));
  }

  private static boolean compilesTop(ProcessHandle process) {
    return process.info().commandLine().orElse("").endsWith("Top.v");
  }

  private Path compile(String file, String source) throws Exception {
    Path path = shell.write(file, source);
    shell.run(Shell.COQ, "c", "-q", "-noinit", "-Q", "my lib/Pkg", "Pkg", file).exits(0);
    return path;
  }

  private Shell.Result learn(String... arguments) throws Exception {
    return shell.proxima(
        Stream.concat(Stream.of("learn", BARE), Stream.of(arguments)).toArray(String[]::new));
  }

  private Wire.Recording stored(String name, Path vo) throws IOException {
    KnowledgeStore store =
        new KnowledgeStore(home.resolve("cache/proxima/knowledge"), List.of(), new StepIndexer());
    return Wire.decodeRecording(store.recording(LibraryKey.of(name, vo)).orElseThrow());
  }

  private List<String> listing(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(home.resolve(folder))) {
      return files.skip(1).map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }
}
