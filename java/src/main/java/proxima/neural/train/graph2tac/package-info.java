/**
 * Graph2Tac's batches, losses and evaluation. Start at {@link
 * proxima.neural.train.graph2tac.Graph2TacTraining}.
 */
package proxima.neural.train.graph2tac;
