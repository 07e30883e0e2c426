package proxima.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.GlobalName;
import proxima.predict.Scope;
import proxima.predict.graph2tac.DefinitionEmbeddings;

/** Every definition of a glossary, each spelt by its last name. */
final class EmbeddingsScope implements Scope {
  private final Map<String, List<Meaning>> meanings = new HashMap<>();

  EmbeddingsScope(DefinitionEmbeddings embeddingTable) {
    for (int row = 0; row < embeddingTable.size(); row++) {
      String label = GlobalName.label(embeddingTable.name(row));
      meanings
          .computeIfAbsent(label, it -> new ArrayList<>())
          .add(new Meaning(embeddingTable.name(row), label, 0));
    }
  }

  @Override
  public void prepare(Collection<String> labels) {}

  @Override
  public List<Meaning> meanings(String label) {
    return meanings.getOrDefault(label, List.of());
  }
}
