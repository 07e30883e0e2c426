/**
 * Runs {@code coqc} and other tools, with this installation's plugin. Start at {@link
 * proxima.coq.toolchain.Coqc}.
 */
package proxima.coq.toolchain;
