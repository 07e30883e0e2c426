/** Finds the proofs in a Coq file without running Coq. */
package proxima.source;
