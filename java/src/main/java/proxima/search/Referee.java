package proxima.search;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import proxima.script.Printer;
import proxima.script.Script;
import proxima.script.Shortener;
import proxima.search.Replay.Proof;

/**
 * Decides whether a solved root is a proof. Steps that each ran can still add up to an ill-guarded
 * fixpoint, an unchecked cast or a clash of names, which only a replay of the whole shows.
 */
final class Referee {
  private final Prover prover;
  private final ProofGraph graph;
  private final Limits limits;
  private final Trace trace;
  private final Deadline deadline;
  private int refusals;

  Referee(Prover prover, ProofGraph graph, Limits limits, Trace trace, Deadline deadline) {
    this.prover = prover;
    this.graph = graph;
    this.limits = limits;
    this.trace = trace;
    this.deadline = deadline;
  }

  int refusals() {
    return refusals;
  }

  /** Returns the root's proof, shortened; or bans the step that spoils it, and returns null. */
  @Nullable Proof review(long millisSpent) {
    Script script = Extraction.script(graph.root);
    Proof proof = confirm(script, Printer.IDIOMATIC, millisSpent);
    if (proof == null && !Printer.LITERAL.print(script).equals(Printer.IDIOMATIC.print(script))) {
      proof = confirm(script, Printer.LITERAL, millisSpent);
    }
    if (proof == null && !deadline.hasPassed()) {
      refusals++;
      Cluster culprit = blame(graph.root);
      trace.banned(culprit.first(), requireNonNull(culprit.proof).step.tactic);
      graph.ban(culprit);
    }
    return proof;
  }

  private @Nullable Proof confirm(Script script, Printer printer, long millisSpent) {
    Replay whole = replay(graph.root, printer, deadline);
    if (!whole.hasTime() || !whole.accepts(script)) {
      return null;
    }
    long share = (long) (limits.shorteningShare() * millisSpent);
    long millis =
        Math.max(limits.minShorteningMillis(), Math.min(limits.maxShorteningMillis(), share));
    Replay shorter = replay(graph.root, printer, deadline.within(millis));
    Shortener.shorten(script, shorter);
    return shorter.accepted() != null ? shorter.accepted() : whole.accepted();
  }

  /** The deepest goal, at or under a refused one, whose own proof is refused. */
  private Cluster blame(Cluster refused) {
    Cluster deeper = refusedUnder(refused);
    return deeper == null ? refused : blame(deeper);
  }

  /** Goals that share variables cannot be replayed alone, so this looks past them. */
  private @Nullable Cluster refusedUnder(Cluster cluster) {
    for (Cluster child : requireNonNull(cluster.proof).children) {
      if (child.goals.size() > 1) {
        Cluster refused = refusedUnder(child);
        if (refused != null) {
          return refused;
        }
      } else if (!deadline.hasPassed()
          && !replay(child, Printer.LITERAL, deadline).accepts(Extraction.script(child))) {
        return child;
      }
    }
    return null;
  }

  private Replay replay(Cluster cluster, Printer printer, Deadline until) {
    return new Replay(prover, cluster.first(), printer, limits, trace, until);
  }
}
