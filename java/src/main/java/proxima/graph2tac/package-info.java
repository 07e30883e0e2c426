/** Graph2Tac as a predictor: embeddings for the definitions in scope, and tactics for a goal. */
package proxima.graph2tac;
