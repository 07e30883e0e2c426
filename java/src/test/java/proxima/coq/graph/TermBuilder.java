package proxima.coq.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;

/** Builds graphs as the plugin does, with equal terms shared. */
public final class TermBuilder {
  private final Map<List<Integer>, Integer> nodes = new HashMap<>();
  private final List<Integer> rows = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  public int node(Label label, int payload, int... children) {
    List<Integer> row = new ArrayList<>(List.of(label.ordinal() + 256 * children.length, payload));
    for (int child : children) {
      row.add(child);
    }
    if (nodes.putIfAbsent(row, nodes.size()) == null) {
      rows.addAll(row);
    }
    return nodes.get(row);
  }

  public int named(Label label, String text, int... children) {
    if (!texts.contains(text)) {
      texts.add(text);
    }
    return node(label, texts.indexOf(text), children);
  }

  public int constant(String label) {
    return named(Label.CONSTANT, "Lib:" + label);
  }

  public int variable(String name) {
    return named(Label.VARIABLE, name);
  }

  public int apply(String function, int... arguments) {
    return node(Label.APPLICATION, 0, prepend(constant(function), arguments));
  }

  public int hypothesis(String name, int type) {
    return named(Label.HYPOTHESIS, name, type);
  }

  public int goal(int conclusion, int... hypotheses) {
    return node(Label.GOAL, 0, prepend(conclusion, hypotheses));
  }

  /** A term over these variables, whose indices all point to its own binders. */
  public int random(Random random, int depth, int binders, List<String> variables) {
    int kind = depth == 0 ? random.nextInt(3) : 3 + random.nextInt(5);
    int below = depth - 1;
    return switch (kind) {
      case 0 -> binders == 0 ? constant("c") : node(Label.BOUND, 1 + random.nextInt(binders));
      case 1 ->
          variables.isEmpty()
              ? constant("c")
              : variable(variables.get(random.nextInt(variables.size())));
      case 2 -> constant("c" + random.nextInt(30));
      case 3 ->
          node(
              random.nextBoolean() ? Label.PRODUCT : Label.LAMBDA,
              0,
              random(random, below, binders, variables),
              random(random, below, binders + 1, variables));
      case 4 -> {
        int[] functions = new int[1 + random.nextInt(2)];
        for (int i = 0; i < functions.length; i++) {
          int type = random(random, below, binders, variables);
          int body = random(random, below, binders + functions.length, variables);
          functions[i] = node(Label.RECURSIVE, 0, type, body);
        }
        yield node(Label.FIX, 0, functions);
      }
      default ->
          apply(
              "f" + random.nextInt(30),
              random(random, below, binders, variables),
              random(random, below, binders, variables));
    };
  }

  private static int[] prepend(int first, int[] rest) {
    int[] all = new int[rest.length + 1];
    all[0] = first;
    System.arraycopy(rest, 0, all, 1, rest.length);
    return all;
  }

  public Wire.Graph wire() {
    return new Wire.Graph(rows.stream().mapToInt(Integer::intValue).toArray(), texts);
  }

  public Graph graph() {
    return Graph.of(wire());
  }
}
