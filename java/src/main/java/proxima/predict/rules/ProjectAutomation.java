package proxima.predict.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes the package's own Ltac definitions and hint databases, also where no proof has used them
 * yet.
 */
public final class ProjectAutomation implements Generator {
  private static final String SOURCE = "the project's automation";
  private static final int MOST_TACTICS = 6;
  private static final int MOST_DATABASES = 3;

  /**
   * Coq and its standard library make these, and {@link DecisionProcedures} knows when they help.
   */
  private static final Set<String> STANDARD_DATABASES =
      Set.of(
          ("core arith zarith qarith bool datatypes sets set map fset list real rorders ord relations crelations ordered_type ct"
                  + " eqdep eq_true exfalso extcore typeclass_instances rewrite program dep_elim tauto decidable_prop nztest subterm_relation"
                  + " FSet_Prop FSet_decidability MSet_Prop MSet_decidability")
              .split(" ", -1));

  private final List<Candidate> candidates = new ArrayList<>();

  public ProjectAutomation(Wire.Automation found, TermSource source) {
    List<String> names =
        found.tactics().stream()
            .filter(source::isInPackage)
            .sorted(Comparator.comparing(name -> !source.isInFile(name)))
            .limit(MOST_TACTICS)
            .toList();
    source.scope().prepare(names.stream().map(GlobalName::label).toList());
    for (String name : names) {
      source.scope().meanings(GlobalName.label(name)).stream()
          .filter(it -> it.name().equals(name) && it.statement() < 0)
          .findFirst()
          .ifPresent(
              it ->
                  candidates.add(
                      Candidate.byRule(
                          Tactic.of("$", new Argument.Global(it.spelling())),
                          SOURCE,
                          source.isInFile(name) ? Signal.FILES_TACTIC : Signal.PACKAGES_TACTIC)));
    }
    source.scope().prepare(found.databases());
    found.databases().stream()
        .filter(name -> !STANDARD_DATABASES.contains(name) && !isOfInstance(name, source))
        .limit(MOST_DATABASES)
        .forEach(
            name ->
                candidates.add(
                    Candidate.byRule(
                        Tactic.verbatim("eauto with " + name), SOURCE, Signal.HINT_DATABASE)));
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    return candidates;
  }

  /** Coq 8 also makes a database of the name of each instance of a morphism or a relation. */
  private static boolean isOfInstance(String database, TermSource source) {
    Graph graph = source.terms().graph();
    return source.scope().meanings(database).stream()
        .anyMatch(
            it ->
                it.statement() >= 0
                    && graph.label(graph.conclusion(it.statement())) == Label.APPLICATION);
  }
}
