package proxima.search.tidy.naming;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;

/**
 * What the proofs above the goal call their hypotheses and variables. A kind of hypothesis is told
 * by the head of its type. It has a usual name if two or more proofs, and most of those that have
 * one of its kind, agree on it.
 */
public final class NamingConventions {
  private static final int NEWEST_PROOFS = 30;
  private static final int FEWEST_PROOFS = 2;

  /** The {@code x1} and {@code x'} of a proof count as {@code x}. */
  private static final Pattern NUMBERING = Pattern.compile("[\\d']+$");

  /** These names say nothing about a hypothesis, or say that it comes from an induction. */
  private static final Pattern TELLS_NOTHING = Pattern.compile("H|Hyp|IH.*|_.*");

  /**
   * A proof is decoded only when a script needs a name, and its entry goes with it after an undo.
   */
  private final Map<byte[], Map<String, Set<String>>> namesByKind = new WeakHashMap<>();

  private final Supplier<List<byte[]>> proofsAbove;

  /**
   * The supplier gives the encoded proofs from the oldest, and the same array for the same proof.
   */
  public NamingConventions(Supplier<List<byte[]>> proofsAbove) {
    this.proofsAbove = proofsAbove;
  }

  public Optional<String> usualName(Sequent goal, int hypothesis) {
    String kind = kind(goal.graph(), goal.type(hypothesis));
    if (kind.isEmpty()) {
      return Optional.empty();
    }
    List<byte[]> proofs = proofsAbove.get();
    List<Set<String>> uses =
        proofs.subList(Math.max(0, proofs.size() - NEWEST_PROOFS), proofs.size()).stream()
            .map(
                it ->
                    namesByKind
                        .computeIfAbsent(it, NamingConventions::chosenNames)
                        .getOrDefault(kind, Set.of()))
            .filter(it -> !it.isEmpty())
            .toList();
    Map<String, Integer> counts = new TreeMap<>();
    uses.forEach(names -> names.forEach(name -> counts.merge(name, 1, Integer::sum)));
    return counts.entrySet().stream()
        .filter(
            it ->
                it.getValue() >= FEWEST_PROOFS
                    && 2 * it.getValue() > uses.size()
                    && !TELLS_NOTHING.matcher(it.getKey()).matches())
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  /** Returns the names that a proof's steps spell out, and those of its statement's parameters. */
  private static Map<String, Set<String>> chosenNames(byte[] encoded) {
    Wire.Proof proof = Wire.decodeProof(encoded);
    Graph graph = Graph.of(proof.graph());
    Set<String> chosen = new HashSet<>();
    for (Wire.Step step : proof.steps()) {
      for (int word : step.introduced()) {
        chosen.add(proof.words().get(word).text());
      }
    }
    if (!proof.steps().isEmpty()) {
      Sequent first = new Sequent(graph, proof.steps().get(0).goal());
      IntStream.range(0, first.size()).forEach(place -> chosen.add(first.name(place)));
    }
    Map<String, Set<String>> names = new HashMap<>();
    for (int node = 0; node < graph.size(); node++) {
      if (graph.label(node) == Label.HYPOTHESIS && chosen.contains(graph.text(node))) {
        names
            .computeIfAbsent(kind(graph, graph.child(node, 0)), unused -> new HashSet<>())
            .add(NUMBERING.matcher(graph.text(node)).replaceFirst(""));
      }
    }
    return names;
  }

  /** Returns empty for a type that has no name at its head, such as an implication. */
  private static String kind(Graph graph, int type) {
    int head = graph.head(type);
    if (!Graph.isGlobal(graph.label(head)) && graph.label(head) != Label.VARIABLE) {
      return "";
    }
    String label = GlobalName.label(graph.text(head));
    boolean isWrapper = head != type && (label.equals("not") || label.equals("is_true"));
    return isWrapper ? label + " " + kind(graph, graph.child(type, 1)) : label;
  }
}
