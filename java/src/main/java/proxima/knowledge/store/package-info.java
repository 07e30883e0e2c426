/**
 * Keeps each library's recording and index on disk, in the format that docs/commands.md gives.
 * Start at {@link proxima.knowledge.store.KnowledgeStore}.
 */
package proxima.knowledge.store;
