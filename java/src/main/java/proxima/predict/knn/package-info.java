/**
 * The k-NN, which finds the steps that were taken on similar goals and fits them to this one. Start
 * at {@link proxima.predict.knn.KnnGenerator}.
 */
package proxima.predict.knn;
