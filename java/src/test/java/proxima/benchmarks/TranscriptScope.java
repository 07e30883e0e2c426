package proxima.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.knowledge.learn.Transcripts.Transcript;
import proxima.predict.Scope;

/** Answers from transcripts as Coq would, but takes every Ltac name to be in scope. */
final class TranscriptScope implements Scope {
  private record Statement(Graph graph, int node) {}

  /** A library's statements by label and name, as they stood at one of its proofs. */
  static final class Shelf {
    private final Map<String, Map<String, Statement>> statements = new HashMap<>();

    Shelf(Transcript library, int proof) {
      for (Wire.Described change : library.definitions()) {
        if (change.proofs() <= proof) {
          change.gone().forEach(name -> namesakes(name).remove(name));
          add(Graph.of(change.graph()), change.clusters());
        }
      }
    }

    private void add(Graph graph, int[] clusters) {
      for (int cluster : clusters) {
        for (int i = 0; i < graph.arity(cluster); i++) {
          int member = graph.child(cluster, i);
          String name = graph.text(member);
          namesakes(name).put(name, new Statement(graph, graph.child(member, 0)));
        }
      }
    }

    private Map<String, Statement> namesakes(String name) {
      return statements.computeIfAbsent(GlobalName.label(name), label -> new LinkedHashMap<>());
    }
  }

  private final List<Shelf> shelves;
  private final Graph graph;
  private final Map<String, Integer> texts = new HashMap<>();
  private final Map<List<Integer>, Integer> nodes = new HashMap<>();
  private final Map<Statement, Integer> copies = new HashMap<>();

  TranscriptScope(List<Shelf> shelves, Graph graph, List<String> graphTexts) {
    this.shelves = shelves;
    this.graph = graph;
    graphTexts.forEach(text -> texts.put(text, texts.size()));
    for (int node = 0; node < graph.size(); node++) {
      List<Integer> row = new ArrayList<>(List.of(head(graph, node), graph.payload(node)));
      for (int i = 0; i < graph.arity(node); i++) {
        row.add(graph.child(node, i));
      }
      nodes.put(row, node);
    }
  }

  private static int head(Graph graph, int node) {
    return graph.label(node).ordinal() + 256 * graph.arity(node);
  }

  @Override
  public void prepare(Collection<String> labels) {}

  @Override
  public List<Meaning> meanings(String label) {
    List<Meaning> meanings = new ArrayList<>(List.of(new Meaning(label, label, -1)));
    for (Shelf shelf : shelves) {
      shelf
          .statements
          .getOrDefault(label, Map.of())
          .forEach((name, statement) -> meanings.add(new Meaning(name, label, copy(statement))));
    }
    return meanings;
  }

  private int copy(Statement term) {
    if (!copies.containsKey(term)) {
      Graph from = term.graph();
      int node = term.node();
      int payload = Graph.hasText(from.label(node)) ? text(from.text(node)) : from.payload(node);
      List<Integer> row = new ArrayList<>(List.of(head(from, node), payload));
      for (int i = 0; i < from.arity(node); i++) {
        row.add(copy(new Statement(from, from.child(node, i))));
      }
      if (nodes.putIfAbsent(row, graph.size()) == null) {
        graph.append(new Wire.Graph(row.stream().mapToInt(Integer::intValue).toArray(), List.of()));
      }
      copies.put(term, nodes.get(row));
    }
    return copies.get(term);
  }

  private int text(String text) {
    if (texts.putIfAbsent(text, texts.size()) == null) {
      graph.append(new Wire.Graph(new int[0], List.of(text)));
    }
    return texts.get(text);
  }
}
