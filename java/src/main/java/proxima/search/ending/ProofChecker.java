package proxima.search.ending;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.script.Idioms;
import proxima.script.Script;
import proxima.script.ScriptPrinter;
import proxima.search.graph.OrNode;
import proxima.search.graph.ProofExtractor;
import proxima.search.graph.ProofGraph;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;
import proxima.search.tidy.run.ProofTree;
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
    ProofTree proof = ProofExtractor.proof(root, prover);
    ScriptReplay whole = replay(root);
    Verdict verdict = whole.check(proof.script());
    if (verdict.isAccepted()) {
      return tidied(proof, whole, millisSpent);
    }
    if (verdict instanceof Verdict.Refused refused) {
      refusals++;
      trace.refused(ScriptPrinter.print(Idioms.of(proof.script())), refused.reason());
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

  /** Returns a proof of the root that was found outside the graph, tidied, if Coq accepts it. */
  public ScriptReplay.@Nullable CheckedScript check(Script script, long millisSpent) {
    ProofTree proof = new ProofTree(script, graph.root().first(), true, false, List.of());
    ScriptReplay whole = replay(graph.root());
    return whole.check(script).isAccepted() ? tidied(proof, whole, millisSpent) : null;
  }

  private ScriptReplay.@Nullable CheckedScript tidied(
      ProofTree proof, ScriptReplay accepted, long millisSpent) {
    ScriptReplay tidied = new ScriptReplay(prover, graph.root().first(), false, trace, deadline);
    editor.tidy(proof, tidied, deadline, millisSpent);
    return tidied.accepted() == null ? accepted.accepted() : tidied.accepted();
  }

  private void ban(OrNode culprit) {
    trace.banned(culprit.first(), culprit.proof().tactic());
    graph.ban(culprit);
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
          && replay(child).checkLiterally(ProofExtractor.proof(child, prover).script())
              instanceof Verdict.Refused) {
        return child;
      }
    }
    return null;
  }

  private ScriptReplay replay(OrNode node) {
    Deadline until = deadline.within(limits.checkMillisWithin(deadline.millisLeft()));
    return new ScriptReplay(prover, node.first(), false, trace, until);
  }
}
