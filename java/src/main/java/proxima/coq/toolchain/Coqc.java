package proxima.coq.toolchain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import proxima.coq.release.Release;
import proxima.support.Folders;

/**
 * Runs {@code coqc} in scratch folders, from any number of threads. Closing it, or the end of the
 * JVM as on Ctrl-C, ends every process and removes every folder.
 */
public final class Coqc implements AutoCloseable {
  private static final Duration QUERY_LIMIT = Duration.ofMinutes(1);
  private static final int SIGNAL_MILLIS = 1000;
  private static final int OUTPUT_TAIL_BYTES = 1 << 14;

  private final Release release = Release.onPath();
  private final Path root;
  private final Set<Process> running = new HashSet<>();
  private boolean closed;

  public enum Ending {
    SUCCEEDED,
    FAILED,
    TIMED_OUT
  }

  /** How a run ended, and the last of what it printed. */
  public record Result(Ending ending, int exitCode, String output) {
    public boolean succeeded() {
      return ending == Ending.SUCCEEDED;
    }

    /** Returns Coq's error with its location, without what the file printed before it. */
    public String error() {
      int message = output.lastIndexOf("Error:");
      if (message < 0) {
        return ("coqc ended with status " + exitCode + "\n" + output).strip();
      }
      int location = output.lastIndexOf("File \"", message);
      return output.substring(location < 0 ? message : location);
    }
  }

  public Coqc() throws IOException {
    String variable = System.getenv().getOrDefault("TMPDIR", "");
    Path temporary = Path.of(variable.isEmpty() ? "/tmp" : variable).toAbsolutePath();
    try {
      root = Files.createTempDirectory(temporary, "proxima").toRealPath();
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
      // A full disk may still take a folder, and coqc would then fail without a word.
      Files.write(root.resolve("room"), new byte[OUTPUT_TAIL_BYTES]);
    } catch (IOException e) {
      throw new IOException(
          "cannot write to " + temporary + "; make room there, or set TMPDIR to another folder", e);
    }
  }

  public Release release() {
    return release;
  }

  /** Returns the folder that holds {@code theories} and {@code user-contrib}. */
  public Path libraryFolder() throws IOException, InterruptedException {
    return Path.of(query("-where"));
  }

  public String version() throws IOException, InterruptedException {
    return query("--print-version").split(" ", -1)[0];
  }

  /** Returns a new folder that holds just this source file. */
  public synchronized Scratch scratch(String fileName, byte[] source)
      throws IOException, InterruptedException {
    checkOpen();
    Path folder = Files.createTempDirectory(root, "coqc");
    return new Scratch(folder, Files.write(folder.resolve(fileName), source));
  }

  /** A source file in a folder of its own, which takes whatever compiling it writes. */
  public final class Scratch implements AutoCloseable {
    private final Path folder;
    private final Path source;

    private Scratch(Path folder, Path source) {
      this.folder = folder;
      this.source = source;
    }

    public Path folder() {
      return folder;
    }

    public Path source() {
      return source;
    }

    /**
     * Returns the flags that give the file the library name that it has in a folder of this name.
     */
    public List<String> mappedTo(String qualifier) {
      return List.of("-Q", folder.toString(), qualifier);
    }

    /**
     * Adds the variable that tells the plugin to drop that mapping, once the library has its name.
     */
    public Map<String, String> environment(Map<String, String> others) {
      Map<String, String> all = new HashMap<>(others);
      all.put("PROXIMA_SCRATCH", folder.toString());
      return all;
    }

    public Result compile(List<String> flags, Map<String, String> environment, Duration limit)
        throws IOException, InterruptedException {
      return Coqc.this.compile(folder, source, flags, environment(environment), limit);
    }

    @Override
    public void close() {
      remove(folder);
    }
  }

  public List<String> command(List<String> flags, Path source) {
    List<String> command = new ArrayList<>(release.compiler());
    command.addAll(List.of("-q", "-w", "-all", "-no-glob"));
    command.addAll(flags);
    command.add(source.toString());
    return command;
  }

  /** Compiles a file where it is, from this working folder. */
  public Result compile(
      Path folder, Path source, List<String> flags, Map<String, String> environment, Duration limit)
      throws IOException, InterruptedException {
    return run(folder, command(flags, source), environment, limit);
  }

  /** What a tool wrote to its standard output, with a character for each byte, and how it ended. */
  public record Answer(String output, Result result) {}

  /** Runs any program to its end. */
  public Answer ask(
      List<String> command, Path folder, Map<String, String> environment, Duration limit)
      throws IOException, InterruptedException {
    Path output = newLog();
    Path errors = newLog();
    ProcessBuilder builder = builder(command, folder, environment).redirectErrorStream(false);
    Result result =
        run(builder.redirectOutput(output.toFile()).redirectError(errors.toFile()), errors, limit);
    Answer answer = new Answer(Files.readString(output, StandardCharsets.ISO_8859_1), result);
    Files.deleteIfExists(output);
    return answer;
  }

  /** Starts any program, which can be written to. It is ended when this object is closed. */
  public RunningProcess start(List<String> command, Path folder, Map<String, String> environment)
      throws IOException, InterruptedException {
    return new RunningProcess(start(builder(command, folder, environment)), this);
  }

  @Override
  public synchronized void close() {
    closed = true;
    running.forEach(Coqc::kill);
    remove(root);
  }

  private String query(String flag) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(release.compiler());
    command.add(flag);
    Result result = run(root, command, Map.of(), QUERY_LIMIT);
    if (!result.succeeded()) {
      throw new IOException(
          "`" + String.join(" ", command) + "` failed; repair Coq. It said: " + result.error());
    }
    // Warnings about the environment come before the answer.
    return result.output().substring(result.output().lastIndexOf('\n') + 1);
  }

  private Result run(
      Path folder, List<String> command, Map<String, String> environment, Duration limit)
      throws IOException, InterruptedException {
    // A file, unlike a pipe, cannot be held open by something that coqc has forked.
    Path log = newLog();
    return run(builder(command, folder, environment).redirectOutput(log.toFile()), log, limit);
  }

  private Result run(ProcessBuilder command, Path log, Duration limit)
      throws IOException, InterruptedException {
    Process process = start(command);
    boolean ended;
    try {
      process.getOutputStream().close();
      ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      finish(process);
    }
    int exitCode = process.exitValue();
    Ending ending = exitCode == 0 ? Ending.SUCCEEDED : Ending.FAILED;
    Result result = new Result(ended ? ending : Ending.TIMED_OUT, exitCode, tail(log));
    Files.deleteIfExists(log);
    return result;
  }

  private synchronized Path newLog() throws IOException, InterruptedException {
    checkOpen();
    return Files.createTempFile(root, "coqc", ".log");
  }

  private static ProcessBuilder builder(
      List<String> command, Path folder, Map<String, String> environment) {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    return builder;
  }

  private synchronized Process start(ProcessBuilder command)
      throws IOException, InterruptedException {
    checkOpen();
    try {
      Process process = command.start();
      running.add(process);
      return process;
    } catch (IOException e) {
      String program = command.command().get(0);
      String supplier = program.matches("coq.*|rocq") ? "Coq (on Debian: apt install coq)" : "it";
      throw new IOException(
          "cannot run " + program + "; install " + supplier + " and put it on the PATH", e);
    }
  }

  private synchronized void finish(Process process) throws InterruptedException {
    end(process);
    checkOpen();
  }

  synchronized void end(Process process) {
    kill(process);
    running.remove(process);
  }

  /** Ctrl-C or Slurm may have signalled a child a moment before this process. */
  void checkNotSignalled() throws InterruptedException {
    Thread.sleep(SIGNAL_MILLIS);
    synchronized (this) {
      checkOpen();
    }
  }

  /** A run that was cut short by closing must not pass for a failure of its file. */
  private void checkOpen() throws InterruptedException {
    if (closed) {
      throw new InterruptedException("interrupted");
    }
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String tail(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - OUTPUT_TAIL_BYTES));
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }

  private synchronized void remove(Path folder) {
    if (!Files.exists(folder)) {
      return;
    }
    try {
      Folders.delete(folder);
    } catch (IOException e) {
      System.err.println("proxima: could not remove " + folder + " (" + e + "); delete it by hand");
    }
  }
}
