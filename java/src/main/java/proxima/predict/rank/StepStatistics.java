package proxima.predict.rank;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.List;
import proxima.coq.graph.Hashing;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Words;
import proxima.neural.ranker.Features;

/**
 * A model of the file, fitted to the proofs above the goal: which tactics it uses, which lemmas the
 * theorems like this one cite, and which step follows which. The ranker has learnt how far to trust
 * each of these. The model is made anew for each search, so an undo forgets.
 */
public final class StepStatistics {
  /** A proof above, and how alike its theorem is to the goal's, from 0 to about 1.5. */
  public record Precedent(ProofOutline outline, double likeness) {}

  /** Only the newest steps are counted. */
  private static final int MOST_STEPS = 3000;

  /** A step follows those that are at most this far before it, which bridges its own pieces. */
  private static final int REACH = 3;

  /** A theorem's vote for its lemmas is this power of its likeness. */
  private static final double SHARPNESS = 4;

  private static final int IMAGINED_STEPS = 20;

  private final Int2IntOpenHashMap verbs = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap templates = new Int2IntOpenHashMap();
  private final Int2ObjectOpenHashMap<Citers> lemmas = new Int2ObjectOpenHashMap<>();
  private final Long2IntOpenHashMap successions = new Long2IntOpenHashMap();
  private int steps;
  private double votes;

  /** The proofs that cite one lemma. */
  private static final class Citers {
    /** These are their distances from the goal. */
    final BitSet proofs = new BitSet();

    double votes;
    double greatestLikeness;
  }

  /** The proofs come from the oldest. */
  public StepStatistics(List<Precedent> above) {
    for (int distance = 0; distance < above.size() && steps < MOST_STEPS; distance++) {
      Precedent precedent = above.get(above.size() - 1 - distance);
      addSteps(precedent.outline);
      addCitations(precedent, distance);
    }
  }

  private void addSteps(ProofOutline proof) {
    for (int step = 0; step < proof.verbs().length; step++, steps++) {
      verbs.addTo(proof.verbs()[step], 1);
      templates.addTo(proof.templates()[step], 1);
      for (int before = Math.max(0, step - REACH); before < step; before++) {
        successions.addTo(Hashing.mix(gist(proof, before), gist(proof, step)), 1);
      }
    }
  }

  /** A step is known by its lemma, or else by its verb. */
  private static int gist(ProofOutline proof, int step) {
    return proof.lemmas()[step] == ProofOutline.NONE ? proof.verbs()[step] : proof.lemmas()[step];
  }

  private void addCitations(Precedent precedent, int distance) {
    double vote = Math.pow(precedent.likeness, SHARPNESS);
    votes += vote;
    for (int lemma : precedent.outline.cited().toIntArray()) {
      Citers citers = lemmas.computeIfAbsent(lemma, unused -> new Citers());
      citers.proofs.set(distance);
      citers.votes += vote;
      citers.greatestLikeness = Math.max(citers.greatestLikeness, precedent.likeness);
    }
  }

  void describe(Tactic tactic, Features.Builder into) {
    int ofVerb = verbs.get(verb(tactic));
    int ofTemplate = templates.get(tactic.template().pattern().hashCode());
    into.count("habit of the verb", 200.0 * ofVerb / (steps + IMAGINED_STEPS));
    into.count("steps without the verb", ofVerb == 0 ? (double) steps / IMAGINED_STEPS : 0);
    into.count("habit of the template", 200.0 * ofTemplate / (steps + IMAGINED_STEPS));
    Citers citers = lemmas.get(lemma(tactic));
    if (citers != null) {
      into.count("proofs that cite the lemma", 3 * citers.proofs.cardinality());
      into.add("cited lately", 1 / Math.sqrt(1 + citers.proofs.nextSetBit(0)));
      into.add("cited by a like theorem", citers.greatestLikeness);
      into.add("votes of like theorems", Math.sqrt(citers.votes / (votes + 0.01)));
    }
  }

  void describeSequence(Tactic last, Tactic next, Features.Builder into) {
    if (steps == 0) {
      return;
    }
    int before = lemma(last);
    int after = lemma(next);
    int count =
        successions.get(
            Hashing.mix(
                before == ProofOutline.NONE ? verb(last) : before,
                after == ProofOutline.NONE ? verb(next) : after));
    int kind = (before == ProofOutline.NONE ? 0 : 2) + (after == ProofOutline.NONE ? 0 : 1);
    into.add(Features.of("has followed", kind), Features.scaled(3 * count));
    Citers ofLast = lemmas.get(before);
    Citers ofNext = lemmas.get(after);
    into.flag(
        "cited together",
        ofLast != null
            && ofNext != null
            && ofLast != ofNext
            && ofLast.proofs.intersects(ofNext.proofs));
  }

  private static int verb(Tactic tactic) {
    return Words.verb(tactic.template().pattern()).hashCode();
  }

  private static int lemma(Tactic tactic) {
    return tactic.firstGlobal().map(it -> ProofOutline.key(it.text())).orElse(ProofOutline.NONE);
  }
}
