package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.bench.suite.ResultRow;

class BenchCommandTest {
  private static final String THEOREMS =
      """
      Axiom given : forall n, n + 0 = n.
      Example seen : True. Proof. exact I. Qed. Lemma first : True. Proof. exact I. Qed.
      Lemma markup (* </script><img src=x> *) : 1 = 1. Proof. reflexivity. Qed.
      Inductive riddle : Prop := answer : forall n, n * n = 49 -> Nat.odd n = true -> riddle.
      Lemma unguessable : riddle. Proof. exact (answer 7 eq_refl eq_refl). Qed.
      Lemma uses_axiom : forall n, n + 0 = n. Proof. exact given. Qed.
      """;

  private static final String ENDLESS = "endless=do 2000000000 do 2000000000 idtac";
  private static final String CLUSTER = Path.of("scripts/with-slurm").toAbsolutePath().toString();

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void open() throws Exception {
    shell = new Shell(home);
    shell.write("lib/_CoqProject", "-R . Lib");
    shell.write("lib/A.v", THEOREMS);
  }

  private static String[] bench(String... more) {
    return under(more, Shell.PROXIMA, "bench", "--project", "lib", "-o", "out dir");
  }

  private static String[] under(String[] arguments, String... command) {
    return Stream.concat(Stream.of(command), Stream.of(arguments)).toArray(String[]::new);
  }

  private List<ResultRow> rows() throws Exception {
    return Files.readAllLines(home.resolve("out dir/results.jsonl")).stream()
        .map(ResultRow::parse)
        .toList();
  }

  private List<String> outcomes() throws Exception {
    return rows().stream().map(ResultRow::outcome).toList();
  }

  @Test
  void seesNothingBelowAndRecordsEachAttempt() throws Exception {
    String model = ToyProject.model();
    shell
        .run(
            bench(
                "--seconds",
                "10",
                "--model",
                model,
                "--solver",
                "knn",
                "--solver",
                "by=exact given"))
        .exits(0)
        .says("by: 1 of 4 proved");
    List<ResultRow> rows = rows();
    assertEquals(List.of("proved", "proved", "failed"), outcomes().subList(0, 3));
    assertTrue(rows.get(0).modelCalls() > 0 && rows.get(0).tacticsRun() > 0);
    assertTrue(rows.get(2).newDependencies() > 0);
    assertEquals("exact given.", rows.get(7).script());
    assertEquals(List.of("given"), rows.get(7).axioms());
    assertTrue(Files.readString(home.resolve("out dir/report.html")).contains("\"Lib.A.riddle\""));
  }

  @Test
  void aFailureSaysWhetherItWasRefutedOrPartlyProved() throws Exception {
    shell.write(
        "lib/A.v",
        """
        Axiom oops : forall P : Prop, P.
        Parameter hard : Prop.
        Lemma wrong : forall n, n + n = n. Proof. apply oops. Qed.
        Lemma some : 1 = 1 /\\ hard. Proof. apply oops. Qed.
        """);
    shell.run(bench("--effort", "2", "--no-learn")).exits(0);
    assertEquals(List.of("failed", "failed"), outcomes());
    List<ResultRow> rows = rows();
    assertEquals(List.of(true, false), rows.stream().map(ResultRow::refuted).toList());
    assertEquals("n = 1", rows.get(0).counterexample());
    assertNull(rows.get(0).partialProof());
    assertTrue(String.valueOf(rows.get(1).partialProof()).endsWith(" | admit]."), rows.toString());
  }

  @Test
  void aSampleIsASuiteThatCanBeRunAgain() throws Exception {
    shell.run(bench("--solver", "firstorder", "--sample", "2", "--seed", "5")).exits(0);
    List<ResultRow> sampled = rows();
    assertEquals(2, sampled.size());
    shell.run(bench("--solver", "firstorder", "--suite", "out dir/suite.tsv")).exits(0);
    assertEquals(sampled, rows());
    shell.write("old.tsv", "Lib\tA.v\t9\tfirst\n");
    shell.run(bench("--suite", "old.tsv")).exits(2).says("has no first on line 9");
    shell.write("bad.tsv", "Lib,A.v,2,first\n");
    shell.run(bench("--suite", "bad.tsv")).exits(2).says("line 1 of bad.tsv");
    shell
        .proxima("bench", "Coq.Init.Logic", "Coq.Init.Notations")
        .exits(2)
        .says("no theorem to prove in Coq.Init.Notations");
  }

  @Test
  void eachReadyMadeSolverProvesATriviality() throws Exception {
    shell.write("lib/A.v", "Lemma same : forall P : Prop, P -> P. Proof. auto. Qed.");
    shell.write("Probe.v", "From Hammer Require Hammer.");
    assumeTrue(shell.run(Shell.COQ, "c", "Probe.v").exitCode() == 0, "no CoqHammer");
    shell.run(bench("--solver", "firstorder", "--solver", "best", "--solver", "hammer")).exits(0);
    assertEquals(List.of("proved", "proved", "proved"), outcomes());
  }

  @Test
  void anEarlierRunOfTheSameTheoremsJoinsTheReport() throws Exception {
    shell.proxima("bench", "--project", "lib", "-o", "old", "--solver", "a=easy").exits(0);
    shell
        .run(bench("--solver", "a=exact I", "--seconds", "2", "--compare", "old"))
        .exits(0)
        .says("a: 1 of 4 proved", "a (old): 3 of 4 proved");
    assertEquals(4, rows().size());
    assertTrue(Files.readString(home.resolve("out dir/report.html")).contains("a + a (old)"));
    shell.run(bench("--compare", "old", "--sample", "3")).exits(2).says("old had other theorems");
    shell.run(bench("--compare", "old", "--seconds", "11")).exits(2).says("a shorter limit");
    shell.run(bench("--compare", "lib")).exits(2).says("lib has no results.jsonl");
    shell.run(bench("--compare", "out dir", "--seconds", "2")).exits(2).says("would overwrite");
  }

  @Test
  void aCrashOrAHangCostsOneTheoremAndAKilledRunResumes() throws Exception {
    String[] command = bench("--solver", ENDLESS, "--seconds", "3");
    Process run = shell.start(command);
    busyCoq(run, 0).destroyForcibly();
    ProcessHandle stalled = busyCoq(run, 1);
    new ProcessBuilder("sh", "-c", "kill -STOP " + stalled.pid()).start().waitFor();
    stalled.onExit().get(1, TimeUnit.MINUTES);
    busyCoq(run, 2);
    run.destroyForcibly().waitFor();
    Path journal = journal().orElseThrow();
    Files.writeString(journal, Files.readString(journal) + "{\"outcome\":\"PRO");
    shell.run(command).exits(0);
    assertEquals(List.of("crashed", "hung", "failed", "failed"), outcomes());
  }

  @Test
  void ctrlCRecordsNothingOfTheAttemptThatItCuts() throws Exception {
    String[] command = bench("--solver", ENDLESS, "--seconds", "2");
    Process run = shell.start(under(command, "setsid", "env", "--default-signal=INT"));
    ProcessHandle coq = busyCoq(run, 1);
    new ProcessBuilder("sh", "-c", "kill -INT -" + run.pid()).start().waitFor();
    shell.await(run).exits(130);
    coq.onExit().get(1, TimeUnit.MINUTES);
    assertResumes(command);
  }

  private void assertResumes(String... command) throws Exception {
    assertTrue(Files.readAllLines(journal().orElseThrow()).size() < 4);
    shell.run(command).exits(0);
    assertEquals(List.of("failed", "failed", "failed", "failed"), outcomes());
    assertTrue(rows().stream().allMatch(row -> row.seconds() > 1.9), rows().toString());
  }

  /** The one in the attempt that follows so many. Coq catches SIGALRM only during an attempt. */
  private ProcessHandle busyCoq(Process run, int taskResults) throws Exception {
    while (true) {
      assertTrue(run.isAlive(), shell.output());
      Optional<Path> journal = journal();
      if ((journal.isPresent() ? Files.readAllLines(journal.get()).size() : 0) == taskResults) {
        Optional<ProcessHandle> coq =
            run.children().filter(BenchCommandTest::catchesAlarm).findFirst();
        if (coq.isPresent()) {
          return coq.get();
        }
      }
      Thread.sleep(50);
    }
  }

  private static boolean catchesAlarm(ProcessHandle process) {
    try {
      String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
      String caught = status.replaceAll("(?s).*SigCgt:\\s*(\\w+).*", "$1");
      return new BigInteger(caught, 16).testBit(13);
    } catch (IOException e) {
      return false;
    }
  }

  private Optional<Path> journal() throws Exception {
    Path units = home.resolve("out dir/units");
    try (Stream<Path> files = Files.exists(units) ? Files.list(units) : Stream.empty()) {
      return files.filter(file -> file.toString().endsWith(".jsonl")).findFirst();
    }
  }

  @Test
  void theReportDrawsInChromiumAndKeepsStatementsAsText() throws Exception {
    assumeTrue(shell.run("sh", "-c", "command -v chromium").exitCode() == 0, "no Chromium");
    shell.run(bench("--solver", "<b>one</b>=easy", "--solver", "two=exact I")).exits(0);
    String browse =
        "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            + " --disable-background-networking --disable-component-update --user-data-dir=profile"
            + " $([ \"$(id -u)\" != 0 ] || echo --no-sandbox) --dump-dom \"$0\" 2>/dev/null";
    String address = home.resolve("out dir/report.html").toUri() + "#search=markup";
    String page = shell.run("sh", "-c", browse, address).output();
    String body = page.substring(0, page.indexOf("<script>"));
    assertEquals(5, body.split("<canvas", -1).length - 1, body);
    assertTrue(body.contains("Attempts: 2") && body.contains("&lt;img src=x&gt;"), body);
    assertFalse(body.contains("<img") || body.contains("<b>"), body);
  }

  @Test
  void slurmGivesTheSameResults() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/sbin/slurmctld")), "no Slurm");
    String[] command =
        bench(
            "--slurm",
            "--sbatch=--time=5",
            "--array-size=1",
            "--sbatch=--array=%1",
            "--solver",
            "a=easy",
            "--solver",
            "b=exact I");
    shell
        .run(under(command, CLUSTER))
        .exits(0)
        .says("Submitted Slurm job", "a: 3 of 4 proved", "b: 1 of 4 proved");
  }

  /** Stand-ins, as a real second cluster needs a database. */
  @Test
  void theArrayKeepsTheUsersLimitsAndIsCancelledInItsOwnCluster() throws Exception {
    shell.script(
        "bin/sbatch", "echo \"$@\" >" + home + "/submitted; echo '4242;far'; exec sleep 300");
    shell.script("bin/scancel", "echo \"$@\" >" + home + "/cancelled");
    shell.set("PATH", home + "/bin:" + System.getenv("PATH"));
    Process run =
        shell.start(
            bench(
                "--slurm",
                "--sbatch=--array=%10",
                "--array-size=2",
                "--solver",
                "a=easy",
                "--solver",
                "b=auto",
                "--solver",
                "c=tauto"));
    while (!shell.output().contains("Submitted Slurm job 4242 on far")) {
      assertTrue(run.isAlive(), shell.output());
      Thread.sleep(50);
    }
    run.destroy();
    shell.await(run);
    assertEquals("--clusters=far 4242\n", Files.readString(home.resolve("cancelled")));
    assertEquals(
        List.of("--array=0-1%10"),
        Stream.of(Files.readString(home.resolve("submitted")).split(" ", -1))
            .filter(it -> it.startsWith("--array"))
            .toList());
  }

  /** The words are those of Slurm, which has such limits only with a database. */
  @Test
  void aRequeuedTaskKeepsItsLogAndALimitOnJobsNamesTheCure() throws Exception {
    shell.script(
        "bin/sbatch", "echo \"$@\"; echo 'sbatch: error: AssocMaxSubmitJobLimit' >&2; exit 1");
    shell.set("PATH", home + "/bin:" + System.getenv("PATH"));
    shell
        .run(bench("--slurm", "--solver", "a=easy"))
        .exits(1)
        .says("lower --array-size", "--open-mode=append");
  }

  @Test
  void aCancelledSlurmJobResumes() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/sbin/slurmctld")), "no Slurm");
    String cancel =
        """
        "$@" --slurm &
        until grep -qs outcome 'out dir'/units/*.jsonl; do kill -0 $! || exit 9; sleep 0.1; done
        scancel --name=proxima
        wait $!
        """;
    String[] command = bench("--solver", ENDLESS, "--seconds", "2");
    shell.run(under(command, CLUSTER, "sh", "-c", cancel, "sh")).exits(1).says("to resume");
    assertResumes(command);
  }
}
