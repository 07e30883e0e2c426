/**
 * The solver {@code llm}: asks a language model beside the search, and has the follower take its
 * answers. Start at {@link proxima.engine.llm.Advisor}.
 */
package proxima.engine.llm;
