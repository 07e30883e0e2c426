package proxima.graph2tac;

import java.util.List;
import proxima.network.Embeddings;

/** One library's definitions: for each a name, a structural hash and an embedding. */
record Volume(List<String> names, long[] hashes, Embeddings embeddings) {}
