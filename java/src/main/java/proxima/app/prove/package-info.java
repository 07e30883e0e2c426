/**
 * Fills a project's admitted proofs, and checks that it still builds. Start at {@link
 * proxima.app.prove.ProjectProver}.
 */
package proxima.app.prove;
