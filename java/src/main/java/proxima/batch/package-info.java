/** Runs tactics on many proofs through {@code coqc}, on local cores or on Slurm. */
package proxima.batch;
