package proxima.search.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.tidy.run.ProofTree;

/** Reads the proof off a solved part of the graph. */
public final class ProofExtractor {
  private ProofExtractor() {}

  /** Returns the proof of a solved node that holds one goal. */
  public static ProofTree proof(OrNode node, Prover prover) {
    return proofs(node, prover).get(0);
  }

  /**
   * Returns a proof for each goal of the node. The search puts a goal's subgoals before its
   * siblings, and Ltac finishes one branch before the next, so both run the steps in the same
   * order.
   */
  private static List<ProofTree> proofs(OrNode node, Prover prover) {
    AndNode proof = node.proof();
    List<Iterator<ProofTree>> children = new ArrayList<>();
    for (OrNode child : proof.children()) {
      children.add(proofs(child, prover).iterator());
    }
    ProofTree[] trees = new ProofTree[node.goals().size()];
    Arrays.fill(trees, ProofTree.SOLVED);
    List<ProofTree> branches = new ArrayList<>();
    Outcome.Success success = proof.transition.success;
    List<Goal> left = success.goals();
    for (int i = 0; i < left.size(); i++) {
      ProofTree tree = children.get(proof.transition.groupOf(i)).next();
      if (left.get(i).isNew()) {
        branches.add(tree);
      } else {
        trees[left.get(i).continues()] = tree;
      }
    }
    trees[0] =
        new ProofTree(
            prover.parse(proof.tactic()),
            node.first(),
            trees.length == 1,
            proof.sharesEvars(),
            branches);
    return Arrays.asList(trees);
  }
}
