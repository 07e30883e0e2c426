package proxima.engine.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.predict.Scope;
import proxima.predict.TermPrinter;
import proxima.script.Script;
import proxima.search.prover.Goal;

/** Asks Coq what is in scope at the goal of one search. It asks about each label only once. */
public final class CoqEnvironment implements Scope {
  private final Connection coq;
  private final Graph graph;
  private final Map<String, List<Meaning>> known = new HashMap<>();

  public CoqEnvironment(Connection coq, Graph graph) {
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

  /** Returns the graph that holds the search's goals and the statements that were looked up. */
  public Graph graph() {
    return graph;
  }

  public Script parse(String tactic) {
    return coq.parse(tactic.getBytes(UTF_8), false).script();
  }

  public Script parseProof(String sentences) {
    return coq.parse(sentences.getBytes(UTF_8), true).script();
  }

  /** Prints goals for a language model, which reads more than the transformer does. */
  public Wire.Printouts printGoals(List<Goal> goals) {
    int[] handles = goals.stream().mapToInt(Goal::handle).toArray();
    return coq.ask(new Wire.Print(handles, List.of(), false), Wire.Printouts.class);
  }

  /** Returns the empty text for a name that does not exist. */
  public List<String> printGlobals(List<String> names, boolean withDefinitions) {
    return coq.ask(new Wire.Print(new int[0], names, withDefinitions), Wire.Printouts.class)
        .texts();
  }

  public Wire.Described describe(String library) {
    return coq.ask(new Wire.Describe(library), Wire.Described.class);
  }

  /** Returns the places of the tactics that parse at the goal and call only tactics that exist. */
  public int[] placesOfReadable(List<String> tactics) {
    return coq.ask(new Wire.Parse(tactics), Wire.Parsed.class).readable();
  }

  public List<String> readable(List<String> tactics) {
    return Arrays.stream(placesOfReadable(tactics)).mapToObj(tactics::get).toList();
  }

  /** Returns the goal with its hypotheses, as the text transformer reads it. */
  public String print(Goal goal) {
    return coq.ask(new Wire.Show(goal.handle(), true), Wire.Shown.class).text();
  }

  public TermPrinter termPrinter() {
    return new CoqTermPrinter(coq, graph);
  }
}
