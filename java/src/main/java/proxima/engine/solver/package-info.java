/**
 * Turns the name of a solver into its generators and stages. Start at {@link
 * proxima.engine.solver.SolverFactory}.
 */
package proxima.engine.solver;
