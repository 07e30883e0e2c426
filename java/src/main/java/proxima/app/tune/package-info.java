/**
 * {@code proxima tune}: rounds of searching and of fitting a ranker to the searches. Start with
 * {@link Tuner}.
 */
package proxima.app.tune;
