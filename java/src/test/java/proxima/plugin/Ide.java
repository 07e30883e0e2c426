package proxima.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.app.cli.Shell;
import proxima.app.cli.Shell.Result;

/** A {@code coqidetop} with Proxima loaded, driven in XML as CoqIDE and VsCoq Legacy drive it. */
final class Ide implements AutoCloseable {
  private static final Pattern STATE =
      Pattern.compile("<value val=\"good\">(?:<pair>)?<state_id val=\"(\\d+)\"");

  final Process process;
  private final Shell shell;
  private int heard;
  private int tip;

  Ide(Coq coq, String... flags) throws Exception {
    shell = coq.shell;
    List<String> command = new ArrayList<>(List.of(Shell.COQ, "idetop", "-q"));
    command.addAll(List.of("-main-channel", "stdfds"));
    command.addAll(List.of(flags));
    process = shell.start(command.toArray(String[]::new));
    send("Init", "<option val=\"none\"/>");
    advance();
    add(Coq.IMPORT);
  }

  private void send(String call, String argument) throws IOException {
    String xml = "<call val=\"%s\">%s</call>".formatted(call, argument);
    process.getOutputStream().write(xml.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** All that has come since the last answer, with spaces as they show. */
  private String news() throws IOException {
    return shell.output().substring(heard).replace("&nbsp;", " ");
  }

  void hear(String phrase) throws Exception {
    Toplevel.await(phrase, () -> news().contains(phrase) || !process.isAlive());
    assertTrue(process.isAlive(), news());
  }

  /** The answer to the last call, after its feedback. The exit code is 1 if it failed. */
  Result answer() throws Exception {
    hear("</value>");
    String output = shell.output();
    String news = output.substring(heard).replace("&nbsp;", " ");
    heard = output.length();
    return new Result(news.contains("<value val=\"good\"") ? 0 : 1, news);
  }

  private void advance() throws Exception {
    Matcher state = STATE.matcher(answer().exits(0).output());
    assertTrue(state.find());
    tip = Integer.parseInt(state.group(1));
  }

  /** Adds sentences, which Coq need not run yet, and returns the state after them. */
  int add(String sentences) throws Exception {
    for (String sentence : sentences.strip().split("(?<=\\.)\\s+", -1)) {
      String text = sentence.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      send(
          "Add",
          """
          <pair><pair><pair><pair><string>%s</string><int>-1</int></pair>\
          <pair><state_id val="%d"/><bool val="true"/></pair></pair><int>0</int></pair>\
          <pair><int>1</int><int>0</int></pair></pair>\
          """
              .formatted(text, tip));
      advance();
    }
    return tip;
  }

  /** Has Coq run all that was added, and wait for its workers. */
  void start() throws IOException {
    send("Status", "<bool val=\"true\"/>");
  }

  Result run(String sentences) throws Exception {
    add(sentences);
    start();
    return answer();
  }

  void backTo(int state) throws Exception {
    send("Edit_at", "<state_id val=\"" + state + "\"/>");
    answer().exits(0);
    tip = state;
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
