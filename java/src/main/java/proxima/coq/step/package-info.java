/**
 * Takes a recorded tactic apart into a template and the names that its author used. Start at {@link
 * proxima.coq.step.Step}.
 */
package proxima.coq.step;
