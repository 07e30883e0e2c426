/**
 * A source file as bytes, and its proofs as Coq's parser reports them. Start at {@link
 * proxima.coq.source.SourceProofs}.
 */
package proxima.coq.source;
