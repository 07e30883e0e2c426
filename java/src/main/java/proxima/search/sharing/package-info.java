/**
 * What the searches of several workers tell each other. Start at {@link
 * proxima.search.sharing.SharedWork}.
 */
package proxima.search.sharing;
