/** The installation that the commands belong to, and the {@code coqc} that they run. */
package proxima.toolchain;
