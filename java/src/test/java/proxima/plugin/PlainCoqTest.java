package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.app.cli.Shell;

/** Loading Proxima changes no proof. */
class PlainCoqTest {
  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home);
  }

  static List<Path> unchanged() throws IOException {
    return Coq.filesIn(Coq.SOURCES.resolve("unchanged"));
  }

  /** {@code coqtop} goes on after an error, so one file can show many. */
  @ParameterizedTest
  @MethodSource("unchanged")
  void printsTheSameWithAndWithoutThePlugin(Path file) throws Exception {
    coq.shell.write("input", Files.readString(file));
    String plain = coq.shell.run("sh", "-c", "\"$COQ\" top -q < input").output();
    assertEquals(
        plain, coq.shell.run("sh", "-c", "\"$COQ\" top -q -rifrom Proxima Synth < input").output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2: {", "[b]: {", "- {", "2: exact eq_refl."})
  void readsNoFurtherThanTheSentence(String sentence) throws Exception {
    try (Toplevel top = new Toplevel(coq, "-time")) {
      top.ask("Goal 1 = 1 /\\ 1 = 1. refine (conj ?[a] ?[b]).").exits(0);
      top.ask("");
      top.type(sentence);
      top.hear("1 goal").exits(0);
    }
  }

  @Test
  void aRecordedLibraryIsAnOrdinaryOne() throws Exception {
    coq.compile("A", Coq.IMPORT + "Lemma a : 1 = 1. Proof. synth. Qed.").exits(0);
    coq.shell.run(Shell.COQ, "check", "-silent", "-Q", ".", "", "-norec", "A").exits(0);
    coq.compile("B", "Require A. Lemma b : 1 = 1. Proof. exact A.a. Qed. Print Assumptions b.")
        .exits(0)
        .says("Closed under the global context");
  }
}
