package proxima.predict.graph2tac;

import proxima.neural.graph2tac.Embeddings;
import java.util.List;

/** One library's definitions: for each a name, a structural hash and an embedding. */
record LibraryEmbeddings(List<String> names, long[] hashes, Embeddings embeddings) {}
