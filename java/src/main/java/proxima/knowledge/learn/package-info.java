/**
 * Learns from compiled libraries by replaying their sources with the recorder loaded. Start at
 * {@link proxima.knowledge.learn.WorkList}, and then read {@link proxima.knowledge.learn.Replayer}.
 */
package proxima.knowledge.learn;
