package proxima.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.graph.GlobalName;
import proxima.graph2tac.Glossary;
import proxima.predict.Scope;

/** Every definition of a glossary, each spelt by its last name. */
final class GlossaryScope implements Scope {
  private final Map<String, List<Meaning>> meanings = new HashMap<>();

  GlossaryScope(Glossary glossary) {
    for (int row = 0; row < glossary.size(); row++) {
      String label = GlobalName.label(glossary.name(row));
      meanings
          .computeIfAbsent(label, it -> new ArrayList<>())
          .add(new Meaning(glossary.name(row), label, 0));
    }
  }

  @Override
  public void prepare(Collection<String> labels) {}

  @Override
  public List<Meaning> meanings(String label) {
    return meanings.getOrDefault(label, List.of());
  }
}
