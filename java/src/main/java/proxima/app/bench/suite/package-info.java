/**
 * Chooses the theorems of a benchmark, and proves them again where they stand. Start at {@link
 * proxima.app.bench.suite.BenchRun}.
 */
package proxima.app.bench.suite;
