/** What predictors share, and the small ones that need no knowledge. */
package proxima.predict;
