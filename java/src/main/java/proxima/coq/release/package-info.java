/**
 * What differs between the releases of Coq and Rocq, as far as Java must know. It is all in {@link
 * proxima.coq.release.Release}.
 */
package proxima.coq.release;
