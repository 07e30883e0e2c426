/** The k-NN: finds the steps taken on similar goals, and fits them to this one. */
package proxima.knn;
