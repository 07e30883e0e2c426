/** Learning from compiled libraries, by replaying their sources with the recorder loaded. */
package proxima.learn;
