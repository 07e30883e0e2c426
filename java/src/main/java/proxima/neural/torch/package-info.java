/**
 * Loads libtorch, chooses a device, and calls TorchScript from Java. Start at {@link
 * proxima.neural.torch.TorchModule}.
 */
package proxima.neural.torch;
