package proxima.search.ending;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.search.graph.OrNode;
import proxima.search.graph.ProofGraph;
import proxima.search.graph.ScriptExtractor;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;
import proxima.search.script.Script;
import proxima.search.script.ScriptPrinter;
import proxima.search.trace.Trace;

/**
 * Decides whether a solved root is a proof. Steps that each ran can still add up to an ill-guarded
 * fixpoint, an unchecked cast or a clash of names, which only a replay of the whole script shows.
 */
public final class ProofChecker {
  private final Prover prover;
  private final ScriptEditor editor;
  private final ProofGraph graph;
  private final Limits limits;
  private final Trace trace;
  private final Deadline deadline;
  private final Set<String> undeclared = new LinkedHashSet<>();
  private int refusals;
  private int unfinishedChecks;

  public ProofChecker(
      Prover prover,
      ScriptEditor editor,
      ProofGraph graph,
      Limits limits,
      Trace trace,
      Deadline deadline) {
    this.editor = editor;
    this.prover = prover;
    this.graph = graph;
    this.limits = limits;
    this.trace = trace;
    this.deadline = deadline;
  }

  public int refusals() {
    return refusals;
  }

  /** Returns the reasons for refusing proofs that the user could have by declaring more. */
  public List<String> undeclared() {
    return List.copyOf(undeclared);
  }

  public int unfinishedChecks() {
    return unfinishedChecks;
  }

  /** Returns the root's proof, tidied. If Coq does not accept it, bans a step and returns null. */
  public ScriptReplay.@Nullable CheckedScript check(long millisSpent) {
    if (deadline.hasPassed()) {
      return null;
    }
    OrNode root = graph.root();
    Script script = ScriptExtractor.script(root);
    ScriptReplay whole = replay(root, ScriptPrinter.IDIOMATIC);
    Verdict verdict = whole.check(script);
    if (verdict instanceof Verdict.Refused
        && !ScriptPrinter.LITERAL.print(script).equals(ScriptPrinter.IDIOMATIC.print(script))) {
      whole = replay(root, ScriptPrinter.LITERAL);
      verdict = whole.check(script);
    }
    if (verdict.isAccepted()) {
      return tidy(requireNonNull(whole.accepted()), millisSpent);
    }
    if (verdict instanceof Verdict.Refused refused) {
      refusals++;
      trace.refused(ScriptPrinter.IDIOMATIC.print(script), refused.reason());
      if (refused.isUndeclared()) {
        undeclared.add(refused.reason());
      }
      ban(blame(root));
    } else {
      // Finding the slow step would take as long again, so the search looks for another proof.
      unfinishedChecks++;
      ban(root);
    }
    return null;
  }

  private void ban(OrNode culprit) {
    trace.banned(culprit.first(), culprit.proof().tactic());
    graph.ban(culprit);
  }

  private ScriptReplay.CheckedScript tidy(ScriptReplay.CheckedScript proof, long millisSpent) {
    ScriptReplay replay =
        new ScriptReplay(prover, graph.root().first(), proof.printer(), trace, deadline);
    editor.tidy(proof.script(), replay, deadline, millisSpent);
    return Objects.requireNonNullElse(replay.accepted(), proof);
  }

  /** Returns the deepest node, at or under a refused one, whose own proof is refused. */
  private OrNode blame(OrNode refused) {
    OrNode deeper = refusedUnder(refused);
    return deeper == null ? refused : blame(deeper);
  }

  /** Goals that share variables cannot be replayed alone, so this looks past them. */
  private @Nullable OrNode refusedUnder(OrNode node) {
    for (OrNode child : node.proof().children()) {
      if (child.goals().size() > 1) {
        OrNode refused = refusedUnder(child);
        if (refused != null) {
          return refused;
        }
      } else if (!deadline.hasPassed()
          && replay(child, ScriptPrinter.LITERAL).check(ScriptExtractor.script(child))
              instanceof Verdict.Refused) {
        return child;
      }
    }
    return null;
  }

  private ScriptReplay replay(OrNode node, ScriptPrinter printer) {
    Deadline until = deadline.within(limits.checkMillisWithin(deadline.millisLeft()));
    return new ScriptReplay(prover, node.first(), printer, trace, until);
  }
}
