/**
 * Runs a solver on many proofs through {@code coqc}, on local cores or on Slurm, and journals each
 * result so that a run can resume. Start at {@link proxima.app.batch.Runner}, and then read {@link
 * proxima.app.batch.UnitRunner}.
 */
package proxima.app.batch;
