/** A source file as bytes, and its proofs as Coq's parser reports them. */
package proxima.source;
