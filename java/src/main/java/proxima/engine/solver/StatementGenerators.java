package proxima.engine.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import proxima.engine.connection.Budget;
import proxima.engine.connection.CoqEnvironment;
import proxima.predict.Generator;
import proxima.predict.GeneratorUnion;
import proxima.predict.closer.Closer;
import proxima.predict.induction.Claims;
import proxima.predict.induction.Continuations;
import proxima.predict.induction.DerivationInduction;
import proxima.predict.induction.Generalisations;
import proxima.predict.induction.TermGeneralisations;
import proxima.predict.induction.VariableInduction;
import proxima.predict.normalise.ComputingSteps;
import proxima.predict.premise.Comparisons;
import proxima.predict.premise.Eliminations;
import proxima.predict.premise.ForwardReasoning;
import proxima.predict.premise.PredicateSchemes;
import proxima.predict.premise.PremiseGenerator;
import proxima.predict.premise.RelevantLemmas;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.prompt.Background;
import proxima.predict.rules.BooleanViews;
import proxima.predict.rules.CaseRules;
import proxima.predict.rules.ConditionClaims;
import proxima.predict.rules.CyclicEquations;
import proxima.predict.rules.DependentCases;
import proxima.predict.rules.FewValues;
import proxima.predict.rules.HelpfulSplits;
import proxima.predict.rules.UnfoldingRules;
import proxima.predict.rules.WitnessRules;
import proxima.predict.terms.TermSource;
import proxima.search.prediction.SplitJudge;

/**
 * Makes the generators of {@code combined} that need the statements and definitions of all that is
 * loaded. They come in three groups, from the fastest.
 */
final class StatementGenerators {
  private final Set<SolverPart> parts;
  private final TermSource source;
  private final LemmaIndex lemmas;
  private final LemmaPrior prior;
  private final CoqEnvironment coq;

  private final ForwardReasoning forward;
  private final boolean hasSsreflect;
  private final Closer closer;

  StatementGenerators(
      Set<SolverPart> parts,
      LemmaIndex lemmas,
      LemmaPrior prior,
      CoqEnvironment coq,
      String library,
      Budget budget) {
    this.parts = parts;
    this.lemmas = lemmas;
    this.prior = prior;
    this.coq = coq;

    source = new TermSource(lemmas.symbolsOf(coq.graph()), coq, coq.termPrinter(), library);
    forward = new ForwardReasoning(source, lemmas, prior, coq::readable);
    hasSsreflect = !coq.readable(List.of("apply: H")).isEmpty();
    closer = new Closer(source, lemmas, prior, coq::readable, hasSsreflect, budget::charge);
  }

  Generator closer(int millis) {
    return closer.within(millis);
  }

  /** These read only the goal, and propose steps that are mostly right. */
  Generator fast() {
    List<Generator> generators = new ArrayList<>();
    if (parts.contains(SolverPart.NORMALISING)) {
      generators.add(new ComputingSteps(source, lemmas));
      generators.add(new Eliminations(source, lemmas, prior));
    }
    if (parts.contains(SolverPart.CASES)) {
      generators.add(new CaseRules(source));
    }
    if (parts.contains(SolverPart.WITNESSES)) {
      generators.add(new WitnessRules(source));
    }

    if (parts.contains(SolverPart.NORMALISING) && hasSsreflect) {
      generators.add(new BooleanViews(source));
    }
    return new GeneratorUnion(generators);
  }

  Generator usual() {
    List<Generator> generators = new ArrayList<>();
    if (parts.contains(SolverPart.INDUCTION)) {
      generators.addAll(
          List.of(
              new VariableInduction(source, lemmas),
              new DerivationInduction(source),
              new TermGeneralisations(source)));
    }
    if (parts.contains(SolverPart.CLAIMS)) {
      generators.addAll(
          List.of(new Generalisations(source), new Continuations(source), new Claims(source)));
    }
    if (parts.contains(SolverPart.CASES)) {
      generators.addAll(List.of(new FewValues(source, coq::readable), new DependentCases(source)));
    }

    if (parts.contains(SolverPart.DECISION_PROCEDURES)) {

      generators.add(new CyclicEquations(source));
    }
    if (parts.contains(SolverPart.FORWARD)) {
      generators.add(forward::fromHypotheses);
    }
    if (parts.contains(SolverPart.UNFOLDING)) {
      generators.add(new UnfoldingRules(source));
    }
    if (parts.contains(SolverPart.PREMISES)) {
      generators.add(new PremiseGenerator(lemmas, prior, source.terms(), coq, hasSsreflect));
    }
    return new GeneratorUnion(generators);
  }

  Background background(List<String> above) {
    return new Background(
        source, new RelevantLemmas(source, lemmas, prior, hasSsreflect), closer, above);
  }

  SplitJudge splits() {
    return new HelpfulSplits(source);
  }

  Generator slow() {
    List<Generator> generators = new ArrayList<>();
    if (parts.contains(SolverPart.FORWARD)) {
      generators.add(forward::fromLemmas);
      generators.add(new ConditionClaims(source));
      generators.add(new RelevantLemmas(source, lemmas, prior, hasSsreflect));
    }
    if (parts.contains(SolverPart.INDUCTION)) {
      generators.add(new PredicateSchemes(source, lemmas, prior));
    }
    if (parts.contains(SolverPart.CASES)) {
      generators.add(new Comparisons(source, lemmas, prior));
    }
    return new GeneratorUnion(generators);
  }
}
