/**
 * Builds a project that has errors, for {@code repair} and {@code prove}. Start at {@link
 * proxima.app.mend.ProjectMender}.
 */
package proxima.app.mend;
