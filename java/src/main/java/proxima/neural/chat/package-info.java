/**
 * Talks to an OpenAI-compatible chat server, and knows nothing of Coq. Start at {@link
 * proxima.neural.chat.Dialogue}.
 */
package proxima.neural.chat;
