/** What differs between the releases of Coq and Rocq, as far as Java must know. */
package proxima.release;
