/**
 * Keeps each library's recording and index on disk, in the format of {@code KnowledgeFile}. Start
 * at {@link proxima.knowledge.store.KnowledgeStore}.
 */
package proxima.knowledge.store;
