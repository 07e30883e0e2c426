/**
 * How likely a match is to be the right step, and the fitting of those weights. Start at {@link
 * proxima.predict.premise.odds.PremiseOdds}.
 */
package proxima.predict.premise.odds;
