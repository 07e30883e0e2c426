/** The search's tuned numbers and its clock. Start at {@link proxima.search.limits.Limits}. */
package proxima.search.limits;
