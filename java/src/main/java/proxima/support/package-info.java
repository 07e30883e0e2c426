/**
 * Helpers that know nothing of Coq. {@link proxima.support.AtomicFile} writes every file, and
 * {@link proxima.support.Terminal} prints every message.
 */
package proxima.support;
