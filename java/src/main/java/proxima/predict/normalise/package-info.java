/**
 * The steps that lose nothing, which the search takes for free before it branches. Start at {@link
 * proxima.predict.normalise.LogicalSteps}.
 */
package proxima.predict.normalise;
