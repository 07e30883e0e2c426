/** What the k-NN sees of a goal. */
package proxima.features;
