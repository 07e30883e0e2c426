/**
 * Chooses what to induct on, and what to make more general first. Start at {@link
 * proxima.predict.induction.VariableInduction}.
 */
package proxima.predict.induction;
