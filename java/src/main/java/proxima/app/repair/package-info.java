/** {@code proxima repair}. Start at {@link proxima.app.repair.ProjectRepairer}. */
package proxima.app.repair;
