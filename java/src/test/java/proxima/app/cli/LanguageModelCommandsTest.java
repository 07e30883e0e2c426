package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static proxima.neural.chat.StandInServer.answer;
import static proxima.neural.chat.StandInServer.proof;
import static proxima.neural.chat.StandInServer.status;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.neural.chat.StandInServer;
import proxima.neural.chat.StandInServer.Response;

/** The solver {@code llm} in the commands, with a stand-in for its server. */
class LanguageModelCommandsTest {
  private static final String KEY = "sk-0123456789";
  private static final String LLM = " --solver llm --effort 3";
  private static final String SQUARE =
      "Inductive square (k : nat) : Prop := root : forall n, Nat.eqb (n * n) k = true -> square k.\n";
  private static final String BROKEN =
      """
      Definition first_root := 13.
      Lemma two : forall b : bool, b = true -> square 169 /\\ square 289.
      Proof.
        intros b E. split.
        (* The first root. *)
        - exists first_root.   reflexivity.
        - apply seventeen.
      Qed.
      """;

  @TempDir Path home;
  private ScratchProject project;
  private StandInServer server;

  private void serve(String file, Response... responses) throws IOException {
    project = new ScratchProject(home);
    project.write("A.v", SQUARE + file);
    server = new StandInServer(responses);
    project.shell.set("PROXIMA_LLM_URL", server.url());
    project.shell.set("PROXIMA_LLM_KEY", KEY);
  }

  @AfterEach
  void theKeyIsInNoFile() throws Exception {
    server.close();
    project.shell.run("grep", "-r", "--exclude=output", KEY, ".").exits(1);
  }

  @Test
  void proveCountsTheTokensAndAsksAgainOnlyAfterAFault() throws Exception {
    serve(
        "Lemma one : square 169. Proof. Admitted.\n", answer(""), proof("exists 13. reflexivity."));
    project
        .run("proxima prove" + LLM)
        .exits(3)
        .says("no proof found\n  The language model's answer was empty.");
    project
        .run("proxima prove --json" + LLM)
        .exits(0)
        .says("\"requests\":1,\"promptTokens\":100,\"completionTokens\":20");
    project.run("proxima prove --write" + LLM).exits(0);
    project.build("A.v");
    assertTrue(project.read("A.v").contains("exists 13; reflexivity. Qed."), project.read("A.v"));
    assertEquals(2, server.requests.size());
  }

  @Test
  void repairAsksForTheGapAndKeepsTheAuthorsText() throws Exception {
    String easy = "Lemma easy : True /\\ True. Proof. split. exact J. exact I. Qed.\n";
    serve(
        easy + BROKEN,
        status(500, "", "down"),
        proof("(* Goal 1 *) Print nat. exists 17. (* so *) reflexivity."));
    project
        .run("proxima repair" + LLM)
        .exits(3)
        .says("easy: repaired", "refused the request (500): down.");
    project
        .run("proxima repair --write --json" + LLM)
        .exits(0)
        .says("\"requests\":1,\"promptTokens\":100");
    assertTrue(
        project.read("A.v").endsWith(BROKEN.replace("apply seventeen", "exists 17; reflexivity")),
        project.read("A.v"));
    assertEquals(2, server.requests.size());
    new Shell.Result(0, server.requests.get(1).message(1))
        .says(
            "first_root : nat := 13",
            "(* The first root. *)",
            "|- square 289",
            "seventeen was not found");
  }

  @Test
  void repairTakesAWholeNewProofToo() throws Exception {
    serve(
        BROKEN.replace("b E. split.", "b E. apply proj1 with (B := square 2). split."),
        proof("(* Whole proof *) intros. split; [exists 13 | exists 17]; reflexivity."));
    project.run("proxima repair --write" + LLM).exits(0);
    project.build("A.v");
  }

  @Test
  void benchReportsTheTokens() throws Exception {
    serve(
        "Lemma one : square 169. Proof. exists 13. reflexivity. Qed.\n", proof("exists 13. auto."));
    String cost = "1 requests for 1 theorems: 120 tokens in all";
    project
        .run("proxima bench --project . --no-learn --out out --solver combined" + LLM)
        .exits(0)
        .says("combined: 0 of 1", "llm: 1 of 1", cost);
    assertTrue(project.read("out/report.html").contains(cost));
    new Shell.Result(0, project.read("out/results.jsonl"))
        .says("\"promptTokens\":null", "\"promptTokens\":100");
    assertFalse(server.requests.get(0).message(1).contains("exists 13"));
  }

  @Test
  void doctorChecksTheServerAndACommandNeedsItsAddress() throws Exception {
    serve("", answer("OK"), status(401, "", KEY));
    project.run("proxima doctor").exits(0).says("OK    llm     the chat server at 127.0.0.1");
    project
        .run("proxima doctor")
        .exits(1)
        .says("FAIL  llm", "refused access (401). Check PROXIMA_LLM_KEY.");
    project.run("PROXIMA_LLM_URL= proxima prove --solver llm").exits(2).says("PROXIMA_LLM_URL");
  }
}
