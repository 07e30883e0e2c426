package proxima.predict.induction;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermReader;
import proxima.predict.firstorder.TermWriter;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Generalises a case of an induction into a claim that has an induction of its own. For {@code rev
 * (rev l ++ [a]) = a :: l} it puts the hypothesis's {@code rev (rev l)} in place of the last {@code
 * l}, and claims {@code forall m, rev (m ++ [a]) = a :: rev m}.
 */
public final class Claims implements Generator {
  private static final int MOST_CLAIMS = 3;
  private static final int MOST_GENERALISED = 2;
  private static final int LARGEST_CLAIM = 60;

  private final TermSource source;
  private final TermReader reader;

  public Claims(TermSource source) {
    this.source = source;
    reader = new TermReader(source.terms(), Symbol.NONE, source.prelude());
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    Sequent sequent = arguments.sequent();
    IntList hypotheses = Inductions.hypotheses(arguments);
    Term conclusion = reader.read(sequent.conclusion());
    if (hypotheses.isEmpty() || goal.mentions().length > 0 || conclusion.size > LARGEST_CLAIM) {
      return List.of();
    }
    Set<List<Term>> claims = new LinkedHashSet<>();
    for (int hypothesis : hypotheses) {
      Term known = reader.read(sequent.type(hypothesis));
      if (conclusion.kind != Term.Kind.EQUATION && known.kind == Term.Kind.CALL) {
        claims.add(List.of(known, conclusion));
      } else if (conclusion.kind == Term.Kind.EQUATION && known.kind == Term.Kind.EQUATION) {
        uses(known, conclusion).forEach(it -> claims.add(List.of(withoutSharedContext(it))));
      }
    }
    if (conclusion.kind == Term.Kind.EQUATION && claims.isEmpty()) {
      claims.add(List.of(withoutSharedContext(conclusion)));
    }
    List<Candidate> candidates = new ArrayList<>();
    for (List<Term> claim : claims) {
      write(claim, arguments)
          .filter(unused -> candidates.size() < MOST_CLAIMS)
          .ifPresent(
              it ->
                  candidates.add(
                      assertion(it, arguments, hypotheses)
                          .with(Signal.POSITION, candidates.size())));
    }
    return candidates;
  }

  /** Returns the equation after each way to rewrite one of its sides with the hypothesis. */
  private List<Term> uses(Term hypothesis, Term equation) {
    List<Term> rewritten = new ArrayList<>();
    for (Term from : List.of(hypothesis.left(), hypothesis.right())) {
      Term to = from.isSame(hypothesis.left()) ? hypothesis.right() : hypothesis.left();
      if (!from.isValue && equation.left().subterms().contains(from)) {
        rewritten.add(reader.equation(equation.left().replace(from, to), equation.right()));
      }
      if (!from.isValue && equation.right().subterms().contains(from)) {
        rewritten.add(reader.equation(equation.left(), equation.right().replace(from, to)));
      }
    }
    return rewritten;
  }

  private Term withoutSharedContext(Term equation) {
    Term left = equation.left();
    Term right = equation.right();
    List<Term> differences = new ArrayList<>();
    for (int i = 0;
        i < left.arity() && left.hasHeadOf(right) && left.kind == Term.Kind.CONSTRUCTED;
        i++) {
      if (!left.argument(i).isSame(right.argument(i))) {
        differences.add(reader.equation(left.argument(i), right.argument(i)));
      }
    }
    return differences.size() == 1 ? withoutSharedContext(differences.get(0)) : equation;
  }

  /**
   * A claim is an equation, or a condition and a conclusion. What both halves have is generalised.
   */
  private Optional<String> write(List<Term> claim, GoalArguments goal) {
    Term one = claim.size() == 1 ? claim.get(0).left() : claim.get(0);
    Term other = claim.size() == 1 ? claim.get(0).right() : claim.get(1);
    List<Term> parts = new ArrayList<>(claim);
    List<String> binders = new ArrayList<>();
    TermWriter writer = new TermWriter(goal, reader);
    for (Term shared : one.subterms()) {
      if (binders.size() < MOST_GENERALISED
          && shared.kind == Term.Kind.CALL
          && shared.arity() > 0
          && !shared.head.isPredicate()
          && reader.nodeOf(shared) >= 0
          && other.subterms().contains(shared)
          && parts.get(0).subterms().contains(shared)) {
        String name = goal.newName(binders.isEmpty() ? "u" : "v").text();
        int type = goal.typeOf(reader.nodeOf(shared));
        Optional<Argument> written = type < 0 ? Optional.empty() : goal.term(type);
        binders.add(written.map(it -> "(" + name + " : " + it.text() + ")").orElse(name));
        parts.replaceAll(it -> it.replace(shared, reader.local(name)));
      }
    }
    if (binders.isEmpty()
        || one.isSame(other)
        || !recursesOnVariable(parts.get(parts.size() - 1))) {
      return Optional.empty();
    }
    try {
      String conclusion = writer.write(parts.get(parts.size() - 1));
      String condition = parts.size() == 1 ? "" : writer.write(parts.get(0)) + " -> ";
      return Optional.of(
          "(forall " + String.join(" ", binders) + ", " + condition + conclusion + ")");
    } catch (TermWriter.UnwritableException e) {
      return Optional.empty();
    }
  }

  private static boolean recursesOnVariable(Term statement) {
    for (Term call : statement.subterms()) {
      int place = call.head.inspectedArgument();
      if (call.head.isRecursive() && place < call.arity()) {
        Term inspected = call.argument(place);
        if (inspected.kind == Term.Kind.CALL && !inspected.head.isGlobal()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The claim's own induction would drag the outer one's hypotheses along. */
  private static Candidate assertion(String claim, GoalArguments goal, IntList hypotheses) {
    List<Argument> arguments = new ArrayList<>(List.of(new Argument.Term(claim)));
    hypotheses.forEach(it -> arguments.add(goal.hypothesis(it)));
    String template = "assert $; [clear " + Tactic.holes(hypotheses.size(), " ") + " | idtac]";
    return Candidate.byRule(
        Tactic.of(template, arguments), Inductions.SOURCE, Signal.CLAIM_OF_STUCK_CASE);
  }
}
