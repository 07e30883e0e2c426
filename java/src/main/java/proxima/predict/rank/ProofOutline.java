package proxima.predict.rank;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import proxima.coq.graph.GlobalName;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.coq.tactic.Words;
import proxima.knowledge.index.LearntStep;
import proxima.knowledge.index.StepIndex;

/**
 * The tactics of one proof and their pieces, in their order, as hashes. It is made once for each
 * proof above the goal, and serves all later searches.
 *
 * @param lemmas for each tactic the last name of the first global that it cites, or {@link #NONE}
 * @param cited the last names of all the globals that the proof cites
 */
@SuppressWarnings("ArrayRecordComponent") // Outlines are never compared.
public record ProofOutline(int[] verbs, int[] templates, int[] lemmas, IntSet cited) {
  static final int NONE = 0;

  public static ProofOutline of(StepIndex proof) {
    IntArrayList verbs = new IntArrayList();
    IntArrayList templates = new IntArrayList();
    IntArrayList lemmas = new IntArrayList();
    IntSet cited = new IntOpenHashSet();
    for (int i = 0; i < proof.size(); i++) {
      LearntStep step = proof.example(i);
      if (step.extent() != Step.Extent.SENTENCE) {
        int first = NONE;
        for (LearntStep.Slot use : step.uses()) {
          RecordedArgument.Kind kind = use.argument().kind();
          if (kind == RecordedArgument.Kind.GLOBAL || kind == RecordedArgument.Kind.LTAC) {
            int global = key(use.argument().name());
            cited.add(global);
            first = first == NONE ? global : first;
          }
        }
        verbs.add(Words.verb(step.template().pattern()).hashCode());
        templates.add(step.template().pattern().hashCode());
        lemmas.add(first);
      }
    }
    return new ProofOutline(verbs.toIntArray(), templates.toIntArray(), lemmas.toIntArray(), cited);
  }

  static int key(String global) {
    return GlobalName.label(global).hashCode();
  }
}
