/** The messages of {@code protocol/proxima.capnp}: generated records and what they rest on. */
package proxima.wire;
