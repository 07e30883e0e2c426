package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuneCommandTest {
  private static final String LEMMA =
      """
      Lemma swap%d : forall P Q R : Prop, (P -> R) -> P /\\ Q -> Q /\\ (R \\/ False).
      Proof. intros P Q R f [p q]. split. - exact q. - left. apply f. exact p. Qed.
      """;

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void open() throws Exception {
    shell = new Shell(home);
    shell.write("lib/_CoqProject", "-R . Lib");
    shell.write(
        "lib/A.v", IntStream.range(0, 12).mapToObj(LEMMA::formatted).collect(Collectors.joining()));
  }

  private Shell.Result tune(String... more) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("tune", "--project", "lib", "-o", "out dir", "--sample", "6", "--effort", "2"));
    command.addAll(List.of(more));
    return shell.proxima(command.toArray(String[]::new));
  }

  private Shell.Result compileWith(String ranker) throws Exception {
    shell.write(
        "Use.v",
        "From Proxima Require Import Synth. Set Proxima Ranker \"%s\". Goal forall P Q : Prop, P -> Q \\/ P. synth. Qed."
            .formatted(ranker));
    return shell.run("sh", "-c", "eval \"$(\"$0\" env)\" && \"$COQ\" c Use.v", Shell.PROXIMA);
  }

  @Test
  void fitsARankerThatCoqCanUseAndDoesNotRepeatARound() throws Exception {
    tune("--held-out", "0", "--rounds", "1")
        .exits(0)
        .says("Round 1: fitting to", "Set Proxima Ranker \"");
    compileWith("out dir/ranker.bin").exits(0).says("Try this:");

    // Every ranker proves all these goals, so none gains.
    String resumed =
        tune("--held-out", "2")
            .exits(0)
            .says("with the shipped ranker", "with the ranker of round 1", "proves no more")
            .output();
    assertFalse(resumed.contains("Round "), resumed);
  }

  @Test
  void searchesOnSlurm() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/sbin/slurmctld")), "no Slurm");
    String cluster = Path.of("scripts/with-slurm").toAbsolutePath().toString();
    shell
        .run(
            cluster,
            Shell.PROXIMA,
            "tune",
            "--project",
            "lib",
            "--slurm",
            "--sample=3",
            "--held-out=0",
            "--rounds=1")
        .exits(0)
        .says("Submitted Slurm job", "Round 1: fitting to");
    compileWith("proxima-tune/ranker.bin").exits(0).says("Try this:");
  }

  @Test
  void namesTheCureForBadInput() throws Exception {
    tune("--rounds", "0").exits(2).says("at least 1");
    compileWith("absent.bin").exits(1).says("there is no file", "Unset Proxima");
    compileWith("lib/A.v").exits(1).says("is not a ranker", "proxima tune");
  }
}
