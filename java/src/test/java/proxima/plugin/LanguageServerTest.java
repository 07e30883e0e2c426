package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.app.cli.Shell;
import proxima.coq.release.Release;

/** coq-lsp, driven as VS Code drives it. */
class LanguageServerTest {
  private static final String KNN = "Set Proxima Solver \"knn\". Set Proxima Effort 5.\n";
  private static final String TEACH = "Lemma taught : riddle. Proof. open. Qed.\n";
  private static final String USE = "Goal riddle. Proof. synth. Qed.\n";

  @TempDir Path home;
  private Coq coq;
  private JsonRpc server;
  private String uri;
  private String text = "";
  private int version;

  @BeforeEach
  void start() throws Exception {
    coq = new Coq(home).withCache(home.resolve("cache"));
    server = new JsonRpc(coq, "coq-lsp");
    uri = "file://" + coq.shell.write("Test.v", "");
    server.ask("initialize", Map.of("rootUri", "file://" + home, "capabilities", Map.of()));
    server.tell("initialized", Map.of());
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  private void edit(String sentences) throws Exception {
    text = Coq.IMPORT + sentences;
    if (++version == 1) {
      var document = Map.of("uri", uri, "languageId", "coq", "version", version, "text", text);
      server.tell("textDocument/didOpen", Map.of("textDocument", document));
    } else {
      var document = Map.of("uri", uri, "version", version);
      server.tell(
          "textDocument/didChange",
          Map.of("textDocument", document, "contentChanges", List.of(Map.of("text", text))));
    }
  }

  /** The errors in the document, once it has been checked with this text. */
  private String errors(String sentences) throws Exception {
    edit(sentences);
    // This is answered only when the whole document has been checked.
    server.ask("textDocument/documentSymbol", Map.of("textDocument", Map.of("uri", uri)));
    JsonObject report =
        server.await(
            "diagnostics",
            it ->
                it.toString().contains("textDocument/publishDiagnostics")
                    && it.getAsJsonObject("params").get("version").getAsInt() == version);
    StringBuilder errors = new StringBuilder();
    for (JsonElement each : report.getAsJsonObject("params").getAsJsonArray("diagnostics")) {
      JsonObject diagnostic = each.getAsJsonObject();
      if (diagnostic.get("severity").getAsInt() == 1) {
        errors.append(diagnostic.get("message").getAsString()).append('\n');
      }
    }
    return errors.toString();
  }

  private Map<String, Integer> positionOf(String phrase) {
    String before = text.substring(0, text.lastIndexOf(phrase) + 1);
    int line = before.split("\n", -1).length - 1;
    return Map.of("line", line, "character", before.length() - before.lastIndexOf('\n') - 1);
  }

  private int offsetOf(JsonObject position) {
    int offset = 0;
    for (int line = position.get("line").getAsInt(); line > 0; line--) {
      offset = text.indexOf('\n', offset) + 1;
    }
    return offset + position.get("character").getAsInt();
  }

  /** What the goal panel shows with the cursor on the last occurrence of a phrase. */
  private String messagesAt(String phrase) throws Exception {
    var place =
        Map.of(
            "textDocument", Map.of("uri", uri), "position", positionOf(phrase), "pp_format", "Str");
    return server.ask("proof/goals", place).getAsJsonObject("result").get("messages").toString();
  }

  private List<JsonElement> fixesAt(String phrase) throws Exception {
    var range = Map.of("start", positionOf(phrase), "end", positionOf(phrase));
    var place =
        Map.of(
            "textDocument",
            Map.of("uri", uri),
            "range",
            range,
            "context",
            Map.of("diagnostics", List.of()));
    return server.ask("textDocument/codeAction", place).getAsJsonArray("result").asList();
  }

  @Test
  void learnsFromAboveAndForgetsWhatIsEditedAway() throws Exception {
    for (int round = 0; round < 2; round++) {
      assertEquals("", errors(Coq.RIDDLE + KNN + TEACH + USE));
      assertTrue(messagesAt("synth").contains("Try this: open."), messagesAt("synth"));
      assertFalse(messagesAt("Qed").contains("Try this"));
      assertTrue(errors(Coq.RIDDLE + KNN + USE).contains("found no proof"));
      assertTrue(
          errors(Coq.RIDDLE + KNN + TEACH.replace("Qed", "Admitted") + USE)
              .contains("found no proof"));
    }
  }

  @Test
  void keepsTheProofsOfASectionAndOfAModule() throws Exception {
    assertEquals("", errors(Coq.RIDDLE + KNN + "Section S.\n" + TEACH + "End S.\n" + USE));
    assertEquals("", errors(Coq.RIDDLE + KNN + "Module M.\n" + TEACH + "End M.\n" + USE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"child", "in-process"})
  void anEditInterruptsTheSearch(String engine) throws Exception {
    String start = Coq.engine(engine) + Coq.ENDLESS;
    edit(start + "Redirect \"started\" Check I. synth 1000.\n");
    Toplevel.await("the search", () -> Files.exists(home.resolve("started.out")));
    Thread.sleep(2000);
    assertEquals("", errors(start + "Abort.\n" + Coq.EASY));
    assertTrue(messagesAt("synth").contains("Try this:"));
  }

  @Test
  void tacticsThatRunTooLongAreStopped() throws Exception {
    assertEquals("", errors(Files.readString(Coq.SOURCES.resolve("cases/runaway.v"))));
    assertEquals("", errors(Coq.EASY));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intros P Q. synth.",
        "debug synth 20 using and_comm.",
        "intros P Q; synth; idtac.",
        "intros P Q H. split. 2: synth. apply H."
      })
  void aClickReplacesSynth(String proof) throws Exception {
    assumeTrue(Shell.RELEASE != Release.COQ_8, "no quick fixes");
    String theorem = "Goal forall P Q : Prop, P /\\ Q -> Q /\\ P.\nProof.\n  " + proof + "\nQed.\n";
    // The second time, the server may only move the messages that it has.
    for (String above : List.of("", "(* A new line. *)\n")) {
      assertEquals("", errors(above + theorem));
    }
    JsonObject edit = fixesAt("synth").get(0).getAsJsonObject().getAsJsonObject("edit");
    JsonObject change =
        edit.getAsJsonObject("changes").getAsJsonArray(uri).get(0).getAsJsonObject();
    JsonObject range = change.getAsJsonObject("range");
    String fixed =
        text.substring(Coq.IMPORT.length(), offsetOf(range.getAsJsonObject("start")))
            + change.get("newText").getAsString()
            + text.substring(offsetOf(range.getAsJsonObject("end")));
    assertFalse(fixed.contains("synth") || fixed.contains("debug"), fixed);
    new Coq(home.resolve("plain")).compile("Test", fixed).exits(0);
  }

  @Test
  void oneScriptDoesNotReplaceASynthThatProvedTwoGoals() throws Exception {
    assumeTrue(Shell.RELEASE != Release.COQ_8, "no quick fixes");
    assertEquals("", errors("Goal True /\\ 1 = 1. Proof. split; synth. Qed.\n"));
    assertEquals(3, messagesAt("synth").split("Try this", -1).length);
    assertEquals(List.of(), fixesAt("synth"));
  }
}
