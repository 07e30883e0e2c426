/** Trains the network on a dataset, and examines it. */
package proxima.train;
