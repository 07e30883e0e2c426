/**
 * Finds the lemmas and hypotheses that fit a goal, from their statements alone. Start at {@link
 * proxima.predict.premise.PremiseGenerator}, and then read {@link
 * proxima.predict.premise.match.PremiseFinder}.
 */
package proxima.predict.premise;
