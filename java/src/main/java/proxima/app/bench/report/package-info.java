/**
 * Turns a benchmark's results into one HTML page. {@link proxima.app.bench.report.Summary} computes
 * the figures, and {@link proxima.app.bench.report.ReportPage} writes them.
 */
package proxima.app.bench.report;
