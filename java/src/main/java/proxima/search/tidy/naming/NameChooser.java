package proxima.search.tidy.naming;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire.Label;

/**
 * Names a hypothesis after its binder, or else as the proofs above name its like. Failing that, a
 * fact is named after what it says: {@code E}, {@code Hle}.
 */
final class NameChooser {
  private static final int LONGEST_LABEL = 10;

  /** Coq gives these names to a fact that no binder names. */
  private static final Pattern MADE_UP = Pattern.compile("(H|Hyp|X)\\d*|Heq.*|_*view_subject.*");

  /** Coq calls the proof in a case of a decision after its statement's first letter. */
  private static final Pattern INITIAL = Pattern.compile("[a-z]\\d*");

  private static final Set<String> CONNECTIVES = Set.of("and", "or", "iff", "ex", "ex2");
  private static final Pattern RELATION = Pattern.compile("eq|not|[A-Z]?[lg][et]");

  private NameChooser() {}

  /**
   * Returns a name that may be in use.
   *
   * @param byCoq the name that Coq gives if it is left to choose
   * @param written the name that the step gave, which may come from another theorem
   * @param variables the names that some of the goal's variables are about to get
   * @param usual the name that the proofs above give to its like
   */
  static String choose(
      Sequent goal,
      int hypothesis,
      String byCoq,
      String written,
      Map<String, String> variables,
      Supplier<Optional<String>> usual) {
    // SSReflect puts underscores around the names that it makes up.
    boolean isHidden = byCoq.length() > 2 && byCoq.startsWith("_") && byCoq.endsWith("_");
    String name = isHidden ? byCoq.substring(1, byCoq.length() - 1) : byCoq;
    if (name.startsWith("IH")) {
      return name.startsWith("IHH") ? "IH" + name.substring("IHH".length()) : name;
    }
    if (written.startsWith("IH")) {
      return "IH";
    }
    Graph graph = goal.graph();
    int type = goal.type(hypothesis);
    boolean isSort = graph.label(graph.conclusion(type)).compareTo(Label.TYPE) <= 0;
    boolean isRelation = RELATION.matcher(label(graph, type)).matches();
    boolean isInitial = isRelation && INITIAL.matcher(name).matches();
    if (isSort || !(isInitial || MADE_UP.matcher(name).matches())) {
      return name;
    }
    String byStatement = ofFact(graph, type, variables);
    return usual
        .get()
        .orElse(byStatement.equals("H") && written.startsWith("H") ? written : byStatement);
  }

  /** Coq calls a constructor's argument that has no name after the first letter of its type. */
  static boolean isInitialOfType(Sequent goal, int hypothesis, String name) {
    String type = label(goal.graph(), goal.type(hypothesis));
    return !type.isEmpty()
        && INITIAL.matcher(name).matches()
        && name.charAt(0) == Character.toLowerCase(type.charAt(0));
  }

  private static String ofFact(Graph graph, int statement, Map<String, String> variables) {
    String head = label(graph, statement);
    String label = variables.getOrDefault(head, head);
    boolean isWrapper = label.equals("not") || label.equals("is_true");
    if (isWrapper && graph.label(statement) == Label.APPLICATION) {
      String inner = ofFact(graph, graph.child(statement, 1), variables);
      if (label.equals("is_true") || inner.equals("H")) {
        return inner;
      }
      return inner.equals("E") ? "Hneq" : "Hn" + inner.substring(1);
    }
    if (label.equals("eq") || label.startsWith("eq_")) {
      return "E";
    }
    if (RELATION.matcher(label).matches() && label.length() == "Rle".length() && !isWrapper) {
      return "H" + label.substring(1);
    }
    if (label.startsWith("in_")) {
      return "Hin";
    }
    if (label.isEmpty() || label.length() > LONGEST_LABEL || CONNECTIVES.contains(label)) {
      return "H";
    }
    boolean isWord = label.length() > 1 && label.chars().skip(1).allMatch(Character::isLowerCase);
    return "H" + (isWord ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label);
  }

  private static String label(Graph graph, int term) {
    int head = graph.head(term);
    return Graph.isGlobal(graph.label(head)) || graph.label(head) == Label.VARIABLE
        ? GlobalName.label(graph.text(head))
        : "";
  }

  /** Writes {@code n'} for the {@code n0} that Coq makes up beside an {@code n}. */
  static String withoutZero(String name, Set<String> taken) {
    String base = name.substring(0, name.length() - 1);
    if (!name.endsWith("0")
        || base.isEmpty()
        || Character.isDigit(base.charAt(base.length() - 1))) {
      return name;
    }
    return taken.contains(base) && !taken.contains(base + "'") ? base + "'" : name;
  }

  static String fresh(String wanted, Set<String> taken) {
    boolean endsInDigit = Character.isDigit(wanted.charAt(wanted.length() - 1));
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = endsInDigit ? name + "'" : wanted + number;
    }
    return name;
  }
}
