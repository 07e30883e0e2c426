/**
 * The features by which the k-NN compares goals. Start at {@link
 * proxima.knowledge.features.GoalFeatures}.
 */
package proxima.knowledge.features;
