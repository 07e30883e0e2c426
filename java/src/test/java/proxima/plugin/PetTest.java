package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** coq-lsp's server for agents, which runs sentences on saved states in any order. */
class PetTest {
  @TempDir Path home;
  private JsonRpc server;

  /** The state in which the proof of {@code first : riddle} has just begun. */
  private int root;

  @BeforeEach
  void start() throws Exception {
    Coq coq = new Coq(home).withCache(home.resolve("cache"));
    server = new JsonRpc(coq, "pet");
    String source =
        Coq.IMPORT_WITH_EFFORT
            + Coq.RIDDLE
            + "Set Proxima Solver \"knn\".\nLemma first : riddle.\nAdmitted.\n";
    String uri = "file://" + coq.shell.write("Test.v", source);
    server.ask("petanque/setWorkspace", Map.of("debug", false, "root", "file://" + home));
    root = state(server.ask("petanque/start", Map.of("uri", uri, "thm", "first")));
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  private JsonObject run(int state, String sentences) throws Exception {
    // Without the server's cache, so that every search is really run.
    return server.ask(
        "petanque/run", Map.of("st", state, "tac", sentences, "opts", Map.of("memo", false)));
  }

  private static int state(JsonObject response) {
    assertTrue(response.has("result"), response.toString());
    return response.getAsJsonObject("result").get("st").getAsInt();
  }

  private boolean knowsTheAnswer(int state) throws Exception {
    String response = run(state(run(state, "Goal riddle.")), "synth.").toString();
    assertTrue(
        response.contains("Try this: open.") || response.contains("found no proof"), response);
    return response.contains("Try this: open.");
  }

  @Test
  void synthRunsOnSavedStatesInAnyOrder() throws Exception {
    int taught = state(run(root, "open. Qed."));
    int untaught = state(run(root, "Admitted."));
    for (int round = 0; round < 2; round++) {
      assertTrue(knowsTheAnswer(taught));
      assertFalse(knowsTheAnswer(untaught));
      assertTrue(run(root, "synth.").toString().contains("found no proof"));
    }
    int proved = state(run(taught, "Goal riddle. synth."));
    assertFalse(knowsTheAnswer(untaught));
    state(run(proved, "Qed."));
  }

  @Test
  void aFinishedProofStaysInItsBranch() throws Exception {
    String secretly = "proxima ignore (exact (answer 7 eq_refl eq_refl)). Qed.";
    int saved = state(run(root, secretly));
    int aborted = state(run(root, "Abort."));
    int finished = state(run(root, "open."));
    assertFalse(knowsTheAnswer(saved));

    state(run(root, "open."));
    assertFalse(
        knowsTheAnswer(
            state(run(aborted, "Definition first : riddle := answer 7 eq_refl eq_refl."))));
    assertTrue(knowsTheAnswer(state(run(finished, "Qed."))));
  }
}
