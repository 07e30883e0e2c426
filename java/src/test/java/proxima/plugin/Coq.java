package proxima.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import proxima.app.cli.Shell;
import proxima.app.cli.Shell.Result;

/** Coq in an empty folder, with the staged Proxima and a cache that all tests share. */
final class Coq {
  static final Path SOURCES = Path.of("coq-plugin/test");
  static final String IMPORT = "From Proxima Require Import Synth.\n";
  static final String IMPORT_WITH_EFFORT = IMPORT.strip() + " Set Proxima Effort 20.\n";
  static final String EASY = "Goal True. Proof. synth. Qed.\n";

  /** Only {@code open} proves this goal, and the search must learn it. */
  static final String RIDDLE =
      """
      Inductive riddle : Prop := answer : forall n, n * n = 49 -> Nat.odd n = true -> riddle.
      Tactic Notation "open" := exact (answer 7 eq_refl eq_refl).
      """;

  /** The goal is false, but each step leads to a new one, so no test and no search can tell. */
  static final String ENDLESS =
      """
      Inductive far : nat -> Prop :=
        on : forall n, far (S n) -> far n | back : far 1000 -> far 0 | reached : far 3.
      Ltac slowly := do 3000 idtac; apply on.
      Goal far 2. Proof. slowly. proxima ignore (exact reached). Qed.
      Goal far 4.
      """;

  private static final Path CACHE = Path.of("target/cache").toAbsolutePath();
  private static boolean learnt;

  final Shell shell;

  Coq(Path home) throws IOException {
    shell = new Shell(Files.createDirectories(home));
    shell.set("XDG_CACHE_HOME", CACHE.toString());
    shell.set("OCAMLPATH", Shell.PREFIX.resolve("lib") + ":" + Shell.OCAMLPATH);
    shell.set(
        Shell.RELEASE.pathVariable(), Shell.PREFIX.resolve("lib/coq/user-contrib").toString());
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".v")).sorted().toList();
    }
  }

  /** Makes sure that the shared cache has the libraries that the examples load. */
  Coq learnt() throws IOException, InterruptedException {
    if (!learnt) {
      shell.proxima("learn", "Coq.Lists.List", "Coq.Arith.Arith").exits(0);
      learnt = true;
    }
    return this;
  }

  /** So that a test sees only what it teaches, and what it does to the cache stays with it. */
  Coq withCache(Path cache) {
    shell.set("XDG_CACHE_HOME", cache.toString());
    return this;
  }

  static String engine(String name) {
    return "Set Proxima Engine \"" + name + "\".\n";
  }

  Process start(String library, String source, String... flags) throws IOException {
    List<String> command = new ArrayList<>(List.of(Shell.COQ, "c", "-q", "-Q", ".", ""));
    command.addAll(List.of(flags));
    command.add(shell.write(library + ".v", source).toString());
    return shell.start(command.toArray(String[]::new));
  }

  Result compile(String library, String source, String... flags)
      throws IOException, InterruptedException {
    return shell.await(start(library, source, flags));
  }

  /**
   * Compiles these sentences after the import of Proxima, with an effort in place of the time
   * limit.
   */
  Result run(String sentences) throws IOException, InterruptedException {
    return compile("Test", IMPORT_WITH_EFFORT + sentences);
  }
}
