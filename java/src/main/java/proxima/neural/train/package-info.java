/**
 * The training loop, checkpoints and curves of both architectures. Start at {@link
 * proxima.neural.train.TrainingRun}, and then read {@link proxima.neural.train.Trainable}.
 */
package proxima.neural.train;
