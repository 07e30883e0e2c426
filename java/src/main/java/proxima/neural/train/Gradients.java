package proxima.neural.train;

import org.bytedeco.pytorch.TensorVector;

/**
 * What one group of steps has to teach.
 *
 * @param tacticLoss the sum over the steps
 * @param definitionLoss the mean, or NaN for a model that has no definition task
 * @param ofParameters a gradient for each of the optimiser's parameters; its receiver closes it
 * @param ofEmbeddings the gradients of the definitions' embeddings that the group used, if any
 */
public record Gradients(
    int steps,
    float tacticLoss,
    float definitionLoss,
    TensorVector ofParameters,
    float[] ofEmbeddings) {}
