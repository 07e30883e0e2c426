/**
 * One conversation with Coq. {@link proxima.engine.session.Session} reads the requests, and {@link
 * proxima.engine.session.SynthCall} runs a search for each and words the answer.
 */
package proxima.engine.session;
