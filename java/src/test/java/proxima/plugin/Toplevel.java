package proxima.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import proxima.app.cli.Shell;
import proxima.app.cli.Shell.Result;

/** A {@code coqtop} with Proxima loaded, driven as an editor drives it. */
final class Toplevel implements AutoCloseable {
  private static final long HANG_NANOS = TimeUnit.MINUTES.toNanos(1);

  final Process process;
  private final Shell shell;
  private int heard;
  private int marks;

  Toplevel(Coq coq, String... flags) throws Exception {
    shell = coq.shell;
    List<String> command = new ArrayList<>(List.of(Shell.COQ, "top", "-q"));
    command.addAll(List.of(flags));
    process = shell.start(command.toArray(String[]::new));
    ask(Coq.IMPORT);
  }

  static void await(String event, Callable<Boolean> happened) throws Exception {
    long start = System.nanoTime();
    while (!happened.call()) {
      assertTrue(System.nanoTime() - start < HANG_NANOS, "still waiting for " + event);
      Thread.sleep(10);
    }
  }

  void type(String sentences) throws IOException {
    process.getOutputStream().write((sentences + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** What Coq has printed since the last call, once that holds this phrase. */
  Result hear(String phrase) throws Exception {
    await(phrase, () -> shell.output().indexOf(phrase, heard) >= 0);
    String output = shell.output();
    String news = output.substring(heard);
    heard = output.length();
    return new Result(news.contains("Error") || news.contains("Anomaly") ? 1 : 0, news);
  }

  /** Runs sentences to their end. The exit code is 1 if one of them fails. */
  Result ask(String sentences) throws Exception {
    String mark = "mark" + marks++ + "_";
    type(sentences + "\nLocate " + mark + ".");
    return hear(mark);
  }

  ProcessHandle engine() {
    List<ProcessHandle> children = process.children().filter(Toplevel::isJava).toList();
    assertTrue(children.size() == 1, children.toString());
    return children.get(0);
  }

  static boolean isJava(ProcessHandle process) {
    return process.info().command().orElse("").endsWith("/java");
  }

  static void signal(String name, ProcessHandle target) throws Exception {
    String command = "kill -" + name + " " + target.pid();
    assertTrue(new ProcessBuilder("sh", "-c", command).start().waitFor() == 0);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
