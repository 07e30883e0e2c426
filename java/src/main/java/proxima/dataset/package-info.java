/** Training data: libraries replayed, and compiled into one memory-mapped file. */
package proxima.dataset;
