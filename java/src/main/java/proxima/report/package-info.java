/** Turns a benchmark's results into one page. */
package proxima.report;
