package proxima.predict.graph2tac;

import java.util.List;
import proxima.neural.graph2tac.Embeddings;

/** One library's definitions: for each a name, a structural hash and an embedding. */
record LibraryEmbeddings(List<String> names, long[] hashes, Embeddings embeddings) {}
