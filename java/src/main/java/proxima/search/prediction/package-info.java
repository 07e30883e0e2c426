/**
 * What the search asks of predictors. Start at {@link proxima.search.prediction.Predictor}, and see
 * {@link proxima.search.prediction.Cost} for what a cost means.
 */
package proxima.search.prediction;
