package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import proxima.neural.graph2tac.Embeddings;

/**
 * The embeddings of definitions, as they learn. Most rows are touched a few times in a run, so each
 * has its own step, which starts large and shrinks with use (row-wise AdaGrad).
 *
 * @param squaredGradients for each row, a fading sum of its squared gradients
 */
record DefinitionTable(Embeddings embeddings, float[] squaredGradients) {
  private static final float FADING = 0.999f;

  /** This is about the gradient that a definition gets from being one step's argument. */
  private static final float USUAL_GRADIENT = 10;

  void learn(IntArrayList rows, float[] gradients, double firstStep) {
    int width = embeddings.width();
    float[] values = embeddings.values();
    for (int place = 0; place < rows.size(); place++) {
      int row = rows.getInt(place);
      float squaredGradient = FADING * squaredGradients[row];
      for (int at = place * width; at < (place + 1) * width; at++) {
        squaredGradient += gradients[at] * gradients[at];
      }
      squaredGradients[row] = squaredGradient;
      float step =
          (float) (firstStep / Math.sqrt(USUAL_GRADIENT * USUAL_GRADIENT + squaredGradient));
      for (int i = 0; i < width; i++) {
        values[row * width + i] -= step * gradients[place * width + i];
      }
      embeddings.normalise(row);
    }
  }
}
