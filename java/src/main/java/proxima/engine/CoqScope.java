package proxima.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.graph.Graph;
import proxima.predict.Scope;
import proxima.wire.Wire;

/** Asks Coq what labels mean, once for each in a search. */
final class CoqScope implements Scope {
  private final Connection coq;
  private final Graph graph;
  private final Map<String, List<Meaning>> known = new HashMap<>();

  CoqScope(Connection coq, Graph graph) {
    this.coq = coq;
    this.graph = graph;
  }

  @Override
  public void prepare(Collection<String> labels) {
    List<String> unknown = new ArrayList<>();
    List<List<Meaning>> answers = new ArrayList<>();
    for (String label : labels) {
      if (!known.containsKey(label)) {
        List<Meaning> answer = new ArrayList<>();
        known.put(label, answer);
        answers.add(answer);
        unknown.add(label);
      }
    }
    if (!unknown.isEmpty()) {
      Wire.Found found = coq.ask(new Wire.LookUp(unknown), Wire.Found.class);
      graph.append(found.graph());
      for (Wire.Meaning meaning : found.meanings()) {
        answers
            .get(meaning.query())
            .add(new Meaning(meaning.name(), meaning.spelling(), meaning.statement()));
      }
    }
  }

  @Override
  public List<Meaning> meanings(String label) {
    if (!known.containsKey(label)) {
      prepare(List.of(label));
    }
    return known.getOrDefault(label, List.of());
  }
}
