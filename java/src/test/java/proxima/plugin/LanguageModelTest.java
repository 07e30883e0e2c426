package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static proxima.neural.chat.StandInServer.HANG;
import static proxima.neural.chat.StandInServer.answer;
import static proxima.neural.chat.StandInServer.proof;
import static proxima.neural.chat.StandInServer.status;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.app.cli.Shell.Result;
import proxima.neural.chat.StandInServer;
import proxima.neural.chat.StandInServer.Response;

/** The solver {@code llm} in Coq, with a stand-in for its server. */
class LanguageModelTest {
  /** The search guesses no root, so only a model can close {@code square 169}. */
  static final String SQUARES =
      """
      Definition times (n : nat) := n * n.
      Inductive square (k : nat) : Prop := root : forall n, Nat.eqb (times n) k = true -> square k.
      Lemma small_square : square 0. Proof. proxima ignore (exact (root 0 0 eq_refl)). Qed.
      Lemma square_and : forall k, square k -> square k /\\ True. Proof. intros k H. split. exact H. exact I. Qed.
      """;

  private static final String LLM = "Set Proxima Solver \"llm\".\n";
  private static final String ONE = "Lemma one : square 169. Proof. synth. Qed.\n";
  private static final String TWO =
      "Lemma two : forall b : bool, b = true -> square 169 /\\ square 289. Proof. synth. Qed.\n";
  private static final String FAILS = "Goal square 169. Proof. synth.\n";
  private static final String QUICK = "Set Proxima Effort 1.\n";
  private static final String RIGHT = "exists 13. reflexivity.";

  @TempDir Path home;
  private Coq coq;
  private StandInServer server;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  @AfterEach
  void stopServer() throws IOException {
    server.close();
  }

  private void serve(Response... responses) throws IOException {
    server = new StandInServer(responses);
    coq.shell.set("PROXIMA_LLM_URL", server.url());
    coq.shell.set("PROXIMA_LLM_KEY", "sk-0123456789");
  }

  private static String source(String goals) {
    return Coq.IMPORT + "Set Proxima Effort 3.\n" + SQUARES + LLM + goals;
  }

  private Result run(String goals) throws Exception {
    return coq.compile("Test", source(goals));
  }

  /** Also checks that the printed scripts work without Proxima. */
  private Result prove(String goals) throws Exception {
    Result result = coq.compile("Test", source(goals), "-time").exits(0);
    coq.compile("Plain", Paste.scripts(source(goals), result.output())).exits(0);
    return result;
  }

  @Test
  void onlyAHardGoalIsSentOnceAndItsAnswerIsTidied() throws Exception {
    serve(
        proof(
            "Lemma one : square 169.\nProof.\n  (* 13 *) intros. idtac.\n  exists 13. reflexivity.\nQed."));
    String easy = "Goal forall P Q, P /\\ Q -> Q /\\ P. Proof. Suggest. synth. Qed.\n";
    prove(easy + ONE)
        .says(
            "Try this: exists 13; reflexivity.\n(* The language model got 1 request, for 120 tokens. *)");
    run(easy + ONE).exits(0).says("came from the cache");
    assertEquals(1, server.requests.size());
    assertEquals(
        "rwx------",
        PosixFilePermissions.toString(
            Files.getPosixFilePermissions(home.resolve("cache/proxima"))));
  }

  @Test
  void thePromptHasWhatTheProofNeedsAndTheTraceShowsIt() throws Exception {
    serve(proof("split. - exact small_square. - exists 13. reflexivity."));
    Result result =
        run("Lemma hard (b : bool) : square 0 /\\ square 169. Proof. debug synth. Qed.\nLemma below : True. Admitted.")
            .exits(0);
    String prompt = server.requests.get(0).message(1);
    new Result(0, prompt)
        .says(
            "b : bool\n|- square 0 /\\ square 169",
            "Definition times : nat -> nat := fun n : nat => n * n.",
            "\n| root : forall",
            "Lemma small_square : square 0.",
            "Proof. intros k H. split. exact H. exact I. Qed.",
            "partial proof so far",
            "admit");
    result.says(prompt);
    assertFalse(result.output().contains("sk-0123"));
  }

  @Test
  void theFollowerMendsSlipsAndTheSearchClosesGaps() throws Exception {
    serve(
        proof(
            "intros b E. assert (K : true = b) by admit. split. - apply roots with (n := 13). admit. - exists 17. omega."));
    prove(TWO);
    assertEquals(1, server.requests.size());
  }

  @Test
  void twoAnswersThatFailInDifferentCasesMakeAProof() throws Exception {
    serve(
        proof("intros b E. split. - exists 13. reflexivity. - exists 16. reflexivity."),
        proof(
            "(* Whole proof *) intros c Hc. split. - exists 12. reflexivity. - exists 17. reflexivity."));
    prove(TWO).says("13", "17", "2 requests, for 240 tokens");
  }

  @Test
  void aFurtherRequestShowsOnlyTheOpenGoalsAndTheirErrors() throws Exception {
    serve(
        proof(
            "intros b E. split; [|split]. - apply roots with (n := 12). apply no_such_lemma. - exists 17. reflexivity. - exact 19."),
        answer(
            "```coq\n(* Goal 2 *) exists 19. auto.\n```\nand\n```coq\n(* Whole proof *) intros. split. "
                + RIGHT
                + " admit.\n```"));
    prove(TWO.replace("289", "289 /\\ square 361"));
    String followUp = server.requests.get(1).message(3);
    new Result(0, followUp)
        .says(
            "There is no roots, so root was put",
            "E : b = true\n|- Nat.eqb (times 12) 169 = true",
            "goal is false",
            "no_such_lemma was not found",
            "|- square 361",
            "exact 19.",
            "expected to have type");
    assertFalse(followUp.contains("289") || followUp.contains("Definition"), followUp);
  }

  @Test
  void aFailureShowsWhatWorksOfTheAnswersUnlessThatAdmitsAFalseGoal() throws Exception {
    serve(
        proof("intros b E. split. - exists 13. reflexivity. - exact 17."),
        proof(
            "(* Whole proof *) intros. split. - exists 13. unfold times. reflexivity. - exists 16. reflexivity."));
    String output = run(TWO).exits(1).says("2 requests").output();
    String attempt = "intros b E; split; [exists 13; reflexivity | admit].";
    new Result(0, output).says("What works of the model's answers:\n" + attempt);
    coq.compile(
            "Plain",
            SQUARES.replace("proxima ignore ", "")
                + TWO.replace("synth. Qed", attempt + " Admitted"))
        .exits(0);
  }

  @Test
  void sentencesWithSelectorsBecomeOneTactic() throws Exception {
    List<String> scripts =
        List.of(
            "split. 2: { exists 17. reflexivity. } exists 13. reflexivity.",
            "split. exists 13. 2: exists 17. all: reflexivity.",
            "assert (H0 : square 169) by (exists 13; reflexivity); split; [exact H0|]. exists 17. auto.",
            "split. refine (root _ 13 _). shelve. exists 17. reflexivity. Unshelve. reflexivity.",
            "split. 2: exists 17; auto. eapply root with (n := id _). eapply eq_trans. 2: exact (eq_refl : Nat.eqb (times 13) 169 = true). reflexivity.");
    serve(scripts.stream().map(it -> proof("intros. " + it)).toArray(Response[]::new));
    // Each goal is alone in its module, so that it cannot cite another.
    prove(
        "Unset Proxima Record. Module Type T. End T.\n"
            + IntStream.range(0, scripts.size())
                .mapToObj(
                    i ->
                        "Module M%d : T. %s End M%d.\n"
                            .formatted(i, TWO.replace("two", "two" + i), i))
                .collect(Collectors.joining()));
    assertEquals(scripts.size(), server.requests.size());
  }

  @Test
  void anAnswerRunsNoCommandAndCannotCheat() throws Exception {
    serve(
        proof(
            "Redirect \"stolen\" Print nat. Axiom cheat : False. Cd \"..\". Unset Guard Checking. destruct cheat. Admitted."),
        answer("```coq\nexact_no_check I.\n```\n```coq\nfalsify.\n```\n```coq\ngive_in.\n```"));
    String cheats = "Axiom oops : False. Ltac falsify := destruct oops. Ltac give_in := admit.\n";
    run(cheats + "Goal square 169. Proof. Fail synth. Fail Check cheat. Print Typing Flags. Abort.")
        .exits(0)
        .says("check_guarded: true");
    assertEquals(2, server.requests.size());
    assertFalse(Files.exists(home.resolve("stolen.out")));
  }

  @Test
  void junkInAnAnswerLeavesCoqAndTheSearchSound() throws Exception {
    List<String> junk =
        List.of(
            "split. " + "(".repeat(15_000),
            "split. (* open",
            "split. exact \"open",
            "} } split. { { -- ",
            "split. ¿ \0 😀 §",
            "repeat (assert True by exact I).",
            "split. 99999999999: auto. 0: { auto. }");
    serve(
        answer(junk.stream().map(it -> "```coq\n" + it + "\n```\n").collect(Collectors.joining())));
    run(FAILS).exits(1).says("synth found no proof");
  }

  @Test
  void aFaultIsNamedBesideTheSearchsOwnResult() throws Exception {
    serve(status(503, "Retry-After: 0\r\n", "Loading model"));
    run("Goal forall b : bool, square (if b then 169 else 0). Proof. synth.")
        .exits(1)
        .says("synth found no proof", "is busy (503): Loading model.", "Partial proof:");
    assertEquals(3, server.requests.size());
  }

  @Test
  void proseIsNoProofAndIsNotCached() throws Exception {
    serve(answer("Sorry. I cannot help you."), proof(RIGHT));
    run(QUICK + FAILS).exits(1).says("answer has no proof: Sorry. I cannot help you.");
    run(FAILS + "Qed.").exits(0);
  }

  @Test
  void whatCameOfACutOffAnswerIsFollowed() throws Exception {
    serve(
        StandInServer.raw(
            StandInServer.STREAM
                + StandInServer.delta("content", "```coq\nexists 13. reflex")
                + StandInServer.ending("length", 9)));
    run(ONE).exits(0).says("was cut off", "Try this: exists 13");
  }

  @Test
  void theSearchGoesOnWhileTheServerHangs() throws Exception {
    serve(HANG);
    String slow =
        "Ltac slowly := do 30000 (assert_succeeds idtac); exact (root 169 13 eq_refl).\nGoal square 169. Proof. slowly. Qed.\n";
    run(slow + FAILS.replace("169", "169 \\/ False") + "Qed.")
        .exits(0)
        .says("slowly", "got 1 request");
    assertTrue(server.seesHangUp());
  }

  @ParameterizedTest
  @ValueSource(strings = {"child", "in-process"})
  void theLimitAndAnInterruptCancelTheRequest(String engine) throws Exception {
    serve(HANG);
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(Coq.engine(engine) + SQUARES + LLM + "Goal square 169.").exits(0);
      top.type("synth 600.");
      Toplevel.await("the request", () -> server.requests.size() == 1);
      Toplevel.signal("INT", top.process.toHandle());
      top.hear("User interrupt");
      assertTrue(server.seesHangUp());
      top.ask("synth 4.").exits(1).says("synth found no proof", "did not answer in time");
      assertTrue(server.seesHangUp());
    }
  }

  @Test
  void theDialogueOutlastsASearchThatStartsAgain() throws Exception {
    serve(
        proof("intros b E. split. - exists 13. reflexivity. - admit."),
        proof("exists 17. reflexivity."));
    coq.shell.set("PROXIMA_JAVA_OPTIONS", "-Dproxima.goals=12");
    run(TWO.replace("synth", "debug synth")).exits(0).says("started again");
    assertEquals(2, server.requests.size());
  }

  @Test
  void nothingIsSentUnlessTheUserHasChosenTheSolverAndTheAddress() throws Exception {
    serve(proof(RIGHT));
    coq.compile("A", Coq.IMPORT + "Global " + LLM + "Module M. Export " + LLM + "End M.").exits(0);
    coq.compile("B", Coq.IMPORT + "Global Set Proxima Solver \"knn\".").exits(0);
    String imports = "Require Import A. Import M. Test Proxima Solver.\n" + QUICK;
    coq.run(
            SQUARES
                + imports
                + "Goal square 169. Fail synth. Abort. Require Import B. Test Proxima Solver.")
        .exits(0)
        .says("\"combined\"", "\"knn\"");
    try (Served engine =
        new Served(home.resolve("server"), Map.of("PROXIMA_LLM_URL", server.url()))) {
      run(engine.admit(coq) + QUICK + FAILS).exits(1).says("does not run on `proxima serve`");
    }
    coq.shell.set("PROXIMA_LLM_URL", "");
    run(QUICK + Coq.EASY + FAILS)
        .exits(1)
        .says("Try this", "synth found no proof", "needs its server's address in PROXIMA_LLM_URL");
    assertEquals(List.of(), server.requests);
  }
}
