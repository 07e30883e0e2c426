package proxima.neural.ranker;

import java.util.List;

/**
 * One input of a network, and what its outputs should be.
 *
 * @param library the hash of the library that it comes from
 * @param parts together they are the input; examples share them
 * @param targets one for each output, or NaN where nothing is known
 */
@SuppressWarnings("ArrayRecordComponent") // Examples are never compared.
record Example(int library, List<Features> parts, float weight, float[] targets) {}
