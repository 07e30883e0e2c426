/**
 * The messages of protocol/proxima.capnp. The build generates their records as the class {@code
 * Wire}, and {@link proxima.coq.wire.Frames} reads them off a stream.
 */
package proxima.coq.wire;
