/**
 * Asks a project's build tool how it compiles each file, and builds a copy in the same way. Start
 * at {@link proxima.app.project.ProjectFinder}, and then read {@link proxima.app.project.Build}.
 */
package proxima.app.project;
