/** libtorch: loading it, choosing a device, and crossing between Java and TorchScript. */
package proxima.torch;
