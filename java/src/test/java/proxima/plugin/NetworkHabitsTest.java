package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;

/** All the goals here are the same, so only the proofs above can tell the network what to do. */
class NetworkHabitsTest {
  private static final String DEFINITIONS = "Definition one := I. Definition other := I.\n";
  private static final List<String> STYLES =
      List.of("trivial", "constructor", "exact one", "exact other");

  @TempDir Path home;

  private static String proofs(String prefix, String tactic, int count) {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < count; i++) {
      source.append("Lemma %s_%d : True. Proof. %s. Qed.\n".formatted(prefix, i, tactic));
    }
    return source.toString();
  }

  private static void train(Shell shell) throws Exception {
    List<String> runs = new ArrayList<>();
    Collections.nCopies(6, STYLES).forEach(runs::addAll);
    Collections.shuffle(runs, new Random(1));
    StringBuilder source = new StringBuilder(DEFINITIONS);
    for (int i = 0; i < runs.size(); i++) {
      source.append(proofs("run" + i, runs.get(i), 8));
    }
    shell.write("src/Runs.v", source.toString());
    shell.run(Shell.COQ, "c", "-q", "-R", "src", "Toy", "src/Runs.v").exits(0);
    shell.proxima("extract", "-R", "src", "Toy", "-o", "data").exits(0);
    for (String command :
        List.of(
            "train data -o plain.pt --width 8 --hops 1 --batch 16 --updates 20",
            "train data -o habits.pt --from plain.pt --habits --batch 32 --updates 150 --rate 0.02")) {
      shell.proxima(command.split(" ", -1)).exits(0);
    }
  }

  @Test
  void theNetworkFollowsTheProofsAboveAndAnUndoForgetsThem() throws Exception {
    Coq coq = new Coq(home).withCache(home.resolve("cache"));
    train(coq.shell);
    String ask = "Goal True. Check tt. Suggest. Abort.\n";
    StringBuilder source =
        new StringBuilder("Set Proxima Solver \"graph2tac\". Set Proxima Model \"habits.pt\".\n");
    source.append(DEFINITIONS);
    for (int i = 0; i < STYLES.size(); i++) {
      source.append(proofs("above" + i, STYLES.get(i), 3)).append(ask);
    }
    source.append("Reset above1_0.\n").append(ask);
    String output = coq.run(source.toString()).exits(0).output();
    List<String> first =
        Pattern.compile(": unit\\n([a-z ]+)\\.")
            .matcher(output)
            .results()
            .map(it -> it.group(1))
            .toList();
    List<String> expected = new ArrayList<>(STYLES);
    expected.add(STYLES.get(0));
    assertEquals(expected, first, output);
  }
}
