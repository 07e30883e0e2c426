package proxima.neural.graph2tac;

import org.bytedeco.pytorch.Tensor;

/**
 * One goal, with all that the network needs to know of its file.
 *
 * @param goal a batch that holds this goal alone
 * @param definitions the embeddings of the definitions in scope, on the network's device
 * @param proximity the {@link Proximity} of each of those to the goal
 * @param usable says for each base tactic whether it may be offered
 */
public record BeamQuery(
    GraphBatch goal, Tensor definitions, int[] proximity, FileHabits habits, boolean[] usable) {
  int hypotheses() {
    return goal.marked.size();
  }

  /** Returns a term for each base tactic's logit. */
  float[] tacticMask() {
    float[] mask = new float[usable.length];
    for (int i = 0; i < mask.length; i++) {
      mask[i] = usable[i] ? 0 : Float.NEGATIVE_INFINITY;
    }
    return mask;
  }
}
