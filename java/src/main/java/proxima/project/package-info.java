/**
 * Asks a project's build tool how it compiles each file, and builds a copy in the same way. Start
 * at {@link proxima.project.ProjectFinder}.
 */
package proxima.project;
