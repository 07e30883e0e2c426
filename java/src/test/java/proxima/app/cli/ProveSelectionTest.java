package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code prove} for scripts and agents, and what it says of the proofs that it does not attempt.
 */
class ProveSelectionTest {
  private static final String HOLE = "Lemma %s : True.\nProof. Admitted.\n";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void open() throws Exception {
    shell = new Shell(home);
    shell.write("p/_CoqProject", "-Q . My");
  }

  private Shell.Result prove(String arguments) throws Exception {
    return shell.run(
        "sh",
        "-c",
        "cd p && \"$0\" prove --solver 'plain=solve [auto]' " + arguments,
        Shell.PROXIMA);
  }

  private String read(String file) throws IOException {
    return Files.readString(home.resolve("p/" + file));
  }

  /** A sentence that leaves a file behind wherever it is run. */
  private String marker(String name) {
    return "Redirect \"" + home.resolve(name) + "\" Check I.\n";
  }

  @Test
  void aFileOrATheoremBuildsOnlyWhatItNeeds() throws Exception {
    shell.write("p/A.v", HOLE.formatted("a"));
    shell.write(
        "p/B.v",
        "Require My.A.\n" + HOLE.formatted("b") + "Module M.\n" + HOLE.formatted("c") + "End M.\n");
    shell.write("p/C.v", marker("built") + "Require My.B. Check B.b.\n" + HOLE.formatted("d"));
    prove("--only b --write").exits(0).says("Proved 1 of 1");
    prove("--only M.c").exits(0).says("B.v:5: c: proved");
    prove("B.v").exits(0).says("Proved 1 of 1");
    prove("A.v B.v").exits(0).says("Proved 2 of 2");
    assertFalse(Files.exists(home.resolve("built.out")));
    prove("--only N.c").exits(2).says("no admitted proof is called N.c");
    prove("--only b").exits(2).says("no admitted proof is called b");
    prove("None.v").exits(2).says("there is no file None.v");
  }

  @Test
  void theUsersOwnLibrariesServeWhileTheyAreCurrent() throws Exception {
    shell.write("p/A.v", marker("built") + "Definition n := 1.\n");
    shell.write("p/B.v", "Require Import My.A.\nLemma b : n = 1. Admitted.\n");
    shell.run(Shell.COQ, "c", "-Q", "p", "My", "p/A.v").exits(0);
    Files.delete(home.resolve("built.out"));
    prove("--only b").exits(0);
    assertFalse(Files.exists(home.resolve("built.out")));

    Files.writeString(home.resolve("p/A.vo"), "from another Coq");
    prove("--only b").exits(0);
    shell.write("p/A.v", "Definition n := 2.\n");
    prove("--only b").exits(3).says("no proof found");
  }

  @Test
  void aFileNeedsNoProject() throws Exception {
    shell.write("lone/A.v", HOLE.formatted("a"));
    shell.write("lone/Other.v", HOLE.formatted("other"));
    shell.proxima("prove", "lone/A.v", "--effort", "5").exits(0).says("Proved 1 of 1", "--- a/A.v");
  }

  @Test
  void jsonHasOneObjectForEachProofAndNothingElse() throws Exception {
    shell.write(
        "p/A.v",
        "\nLemma hard : forall n, n * 1 = n. Admitted.\n#[local] Hint Resolve hard : core.\nLemma é : forall n, n * 1 = n. Admitted.\n");
    List<JsonObject> objects =
        prove("--json 2>/dev/null")
            .exits(3)
            .output()
            .lines()
            .map(it -> JsonParser.parseString(it).getAsJsonObject())
            .toList();
    String expected =
        """
        {"version":1,"file":"A.v","line":4,"name":"é","outcome":"proved","script":"solve [auto].",
         "assumptions":["hard"],"message":"proved; rests on admitted hard",\
        "refuted":false,"counterexample":null,"partialProof":null,"error":null,
        "goals":[{"line":4,"column":32,"text":"|- forall n : nat, n * 1 = n","outcome":"proved",
         "script":"solve [auto].","counterexample":null,"error":null}],
        "requests":null,"promptTokens":null,"completionTokens":null}""";
    assertEquals(2, objects.size());
    assertEquals("failed", objects.get(0).get("outcome").getAsString());
    assertEquals(JsonParser.parseString(expected), objects.get(1));
  }

  @Test
  void whatIsNotAttemptedIsCountedAndNamed() throws Exception {
    shell.write("p/_CoqProject", "-Q . My\nA.v\n");
    shell.write(
        "p/A.v",
        "Load part. Require Import Coq.Program.Tactics.\nProgram Definition n : {n | n < 0} := 0.\nAdmit Obligations.\n");
    shell.write("p/part.v", HOLE.formatted("loaded"));
    shell.write("p/Unlisted.v", "(* Admitted. *)\n" + HOLE.formatted("unlisted"));
    prove("")
        .exits(3)
        .says(
            "Proved 0 of 3",
            "part.v:1: loaded: not attempted",
            "Unlisted.v:2: unlisted: not attempted",
            "A.v:3: Admit Obligations: not attempted");

    shell.write("p/_CoqProject", "-Q . My\nA.v\nGone.v\nUnlisted.v\n");
    shell.write("p/A.v", "Check nonsense.\n" + HOLE.formatted("broken"));
    String output =
        prove("")
            .exits(1)
            .says(
                "Gone.v: listed in _CoqProject, and missing",
                "broken: not attempted, as its file does not compile",
                "Proved 1 of 3")
            .says("File \"" + home.toRealPath().resolve("p/A.v"))
            .output();
    assertFalse(output.contains("cache"), output);
  }

  @Test
  void nestedProofsKeepTheirOwnAdmits() throws Exception {
    shell.write(
        "p/A.v",
        """
        Set Nested Proofs Allowed.
        Lemma outer : 1 = 1 /\\ 2 = 2. Proof. split. admit.
        Lemma inner : True /\\ False. Proof. split. admit. Admitted.
        Definition inside := 0. admit. Admitted.
        """);
    prove("--write").exits(3).says("inner: partly proved", "outer: proved");
    assertFalse(read("A.v").contains("admit."), read("A.v"));
  }

  @Test
  void aFinalObligationIsAProofToo() throws Exception {
    assumeTrue(!shell.run(Shell.COQ, "version").output().startsWith("8.16"), "no such command");
    shell.write(
        "p/A.v",
        "Require Import Coq.Program.Tactics. Obligation Tactic := simpl.\nProgram Definition n : {n | n = 0} := 0.\nFinal Obligation. Admitted.\n");
    prove("--only n_obligation_1").exits(0).says("A.v:3: n_obligation_1: proved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", "    ", ""})
  void newLinesFollowTheFilesIndentation(String indent) throws Exception {
    String above = "Lemma a : True.\nProof.\n" + indent + "auto.\nQed.\n";
    shell.write(
        "p/A.v", above + "Lemma b : True.\nProof.\nAdmitted.\nLemma c : True.\nAdmitted.\n");
    prove("--write").exits(0);
    String proof = " : True.\nProof.\n" + indent + "solve [auto].\nQed.\n";
    assertEquals(above + "Lemma b" + proof + "Lemma c" + proof, read("A.v"));
  }
}
