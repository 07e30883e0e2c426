/**
 * Finds the lemmas that match a goal, and the instances that they then have. Start at {@link
 * proxima.predict.premise.match.PremiseFinder}.
 */
package proxima.predict.premise.match;
