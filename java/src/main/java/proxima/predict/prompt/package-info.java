/**
 * What a language model is told of a goal, and how its answer is read. {@link
 * proxima.predict.prompt.Background} chooses, and {@link proxima.predict.prompt.ChatPrompt} words
 * it.
 */
package proxima.predict.prompt;
