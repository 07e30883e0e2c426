package proxima.search.follow;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proxima.script.Idioms;
import proxima.script.Script;
import proxima.script.ScriptPrinter;
import proxima.search.limits.Limits;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;

/**
 * Of a goal's scripts with gaps, the one that closes most goals. It is checked when it comes, since
 * Coq runs nothing once the search has failed.
 */
final class BestAttempt {
  private static final int TEST_MILLIS = 20;

  private final Prover prover;
  private final Goal goal;
  private @Nullable String text;
  private int mostClosed;

  BestAttempt(Prover prover, Goal goal) {
    this.prover = prover;
    this.goal = goal;
  }

  /** A script that admits a false goal would lead its reader astray. */
  void offer(Script script, int goalsClosed, List<Gap> gaps) {
    if (goalsClosed <= mostClosed
        || gaps.stream().anyMatch(it -> prover.test(it.goal(), TEST_MILLIS).isRefuted())) {
      return;
    }
    String printed = ScriptPrinter.print(Idioms.of(script));
    if (prover.checkPartial(goal, printed, Limits.DEFAULT.checkMillis()).isAccepted()) {
      text = printed;
      mostClosed = goalsClosed;
    }
  }

  Optional<String> text() {
    return Optional.ofNullable(text);
  }
}
