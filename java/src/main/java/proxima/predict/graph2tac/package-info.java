/**
 * Graph2Tac as a generator: embeddings for the definitions in scope, and a beam of tactics for a
 * goal. Start at {@link proxima.predict.graph2tac.Graph2TacGenerator}.
 */
package proxima.predict.graph2tac;
