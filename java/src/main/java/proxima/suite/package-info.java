/** Chooses theorems, and proves them again where they stand. */
package proxima.suite;
