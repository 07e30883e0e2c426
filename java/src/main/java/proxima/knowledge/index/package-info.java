/**
 * Learnt steps, indexed for each library and for each proof above the goal. Start at {@link
 * proxima.knowledge.index.StepIndex}.
 */
package proxima.knowledge.index;
