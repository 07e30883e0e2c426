/**
 * What proposes tactics for a goal. Each subpackage has generators of one kind, and {@code rank}
 * prices what they propose. Start at {@link proxima.predict.Generator}.
 */
package proxima.predict;
