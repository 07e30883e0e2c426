/** Learnt steps, indexed library by library. */
package proxima.knowledge;
