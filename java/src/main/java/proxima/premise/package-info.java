/** Finds the lemmas and hypotheses that fit a goal, from their statements alone. */
package proxima.premise;
