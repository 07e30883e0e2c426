/**
 * A first-order view of Coq's terms, in which the engine can build new ones. {@link
 * proxima.predict.firstorder.TermReader} makes a {@link proxima.predict.firstorder.Term} of a node,
 * and {@link proxima.predict.firstorder.TermWriter} makes text of it again.
 */
package proxima.predict.firstorder;
