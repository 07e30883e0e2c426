package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.app.cli.Shell;
import proxima.app.cli.Shell.Result;

/** The examples, and the files under {@code coq-plugin/test}. */
class FilesTest {
  private static final List<String> WITH_REASONS = List.of("qed.v", "cheats.v");
  private static final Pattern REASON =
      Pattern.compile("(?s)\\bFail\\s.*?\\.(?: \\(\\* (.*?) \\*\\)|(?=\\s))");

  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home);
  }

  static List<Path> pastable() throws IOException {
    List<Path> files = new ArrayList<>(Coq.filesIn(Path.of("examples")));
    files.addAll(Coq.filesIn(Coq.SOURCES.resolve("cases")));
    files.addAll(Coq.filesIn(Coq.SOURCES.resolve("kinds")));
    return files;
  }

  static List<Path> checks() throws IOException {
    return Coq.filesIn(Coq.SOURCES.resolve("checks")).stream()
        .filter(file -> !WITH_REASONS.contains(file.getFileName().toString()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pastable")
  void compilesAndItsScriptsWorkInPlainCoq(Path file) throws Exception {
    String source = Files.readString(file).replace(Coq.IMPORT, Coq.IMPORT_WITH_EFFORT);
    String plain =
        Paste.scripts(source, coq.learnt().compile("Test", source, "-time").exits(0).output());
    assertFalse(plain.contains("Proxima"), plain);
    Result result = coq.compile("Test", plain);
    assertEquals(0, result.exitCode(), plain + result.output());
  }

  @ParameterizedTest
  @MethodSource("checks")
  void compiles(Path file) throws Exception {
    coq.withCache(home.resolve("cache")).compile("Test", Files.readString(file)).exits(0);
  }

  /** A bare {@code Fail} would also pass if the time ran out. */
  @ParameterizedTest
  @FieldSource("WITH_REASONS")
  void eachUnsoundProofIsRefusedForItsReason(String name) throws Exception {
    String source = Files.readString(Coq.SOURCES.resolve("checks").resolve(name));
    String marked = REASON.matcher(source).replaceAll("Locate mark_. $0");
    String output =
        coq.withCache(home.resolve("cache"))
            .compile("Test", marked, "-test-mode")
            .exits(0)
            .output();
    List<String> answers = List.of(output.replaceAll("\\s+", " ").split("mark_", -1));
    List<String> reasons = REASON.matcher(source).results().map(it -> it.group(1)).toList();
    assertEquals(reasons.size(), answers.size() - 1, output);
    for (int i = 0; i < reasons.size(); i++) {
      assertNotNull(reasons.get(i), "failure " + (i + 1) + " has no reason");
      new Result(0, answers.get(i + 1)).says(reasons.get(i));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-vos", "-vok", "-vio", "-async-proofs on", "-noinit"})
  void compilesInOtherModes(String flags) throws Exception {
    assumeTrue(
        !flags.equals("-vio")
            || coq.shell.run(Shell.COQ, "c", "--help").output().contains(" -vio"));
    String source =
        "Require Import Coq.Init.Prelude.\n" + Coq.IMPORT + "Lemma a : True. Proof. synth. Qed.";
    coq.compile("Test", source, flags.split(" ", -1)).exits(0);
  }

  @Test
  void itsCommandsSurviveElpisGrammar() throws Exception {
    String elpi = "From HB Require Import structures.\n";
    assumeTrue(coq.compile("Plain", elpi).exitCode() == 0, "no Hierarchy Builder");
    coq.run(elpi + "Goal True. Suggest. Proxima Inspect I. Proxima Trial 300 \"easy\". synth. Qed.")
        .exits(0)
        .says("closes the goal")
        .says("proxima-trial")
        .says("Try this:");
  }

  @Test
  void aTrialWaitsForItsRunnerAfterEachReport() throws Exception {
    coq.shell.write("Test.v", Coq.IMPORT + "Goal True. Proxima Trial 300 \"exact I\". Abort.");
    String run =
        "printf 123rest | (PROXIMA_RUNNER_WAITS=yes \"$0\" c -q Test.v; echo \"<$(cat)>\")";
    coq.shell.run("sh", "-c", run, Shell.COQ).exits(0).says("<rest>");
  }

  @Test
  void learnsFromAndSearchesInALoadedFile() throws Exception {
    coq.shell.write("part.v", Coq.RIDDLE + "Goal riddle. Proof. open. Qed.\n" + Coq.EASY);
    coq.run("Load part. Goal riddle. Proof. synth. Qed.").exits(0);
  }
}
