package proxima.predict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import proxima.coq.graph.GlobalName;

/** A scope that holds what a test has put in it. */
public final class ListedScope implements Scope {
  private final List<Meaning> all = new ArrayList<>();

  public void add(String name, String spelling, int statement) {
    all.add(new Meaning(name, spelling, statement));
  }

  @Override
  public void prepare(Collection<String> labels) {}

  @Override
  public List<Meaning> meanings(String label) {
    return all.stream().filter(meaning -> GlobalName.label(meaning.name()).equals(label)).toList();
  }
}
