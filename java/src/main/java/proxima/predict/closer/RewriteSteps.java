package proxima.predict.closer;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.predict.closer.ProofWriter.Style;
import proxima.predict.closer.RewriteChain.Link;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermWriter.UnwritableException;
import proxima.predict.terms.Symbol;

/** Writes the links of a {@link RewriteChain} as steps of a script. */
record RewriteSteps(ProofWriter writer, ProofWriter.Setting setting) {
  /** Ends with a fact, or without one by reflexivity. */
  void write(List<Link> links, Proof.@Nullable Fact last) throws UnwritableException {
    // The last tactic computes by itself.
    int end = links.size();
    while (end > 0
        && links.get(end - 1).fact().clause().use == Clause.Use.COMPUTATION
        && (last == null || setting.style() == Style.BRIEF)) {
      end--;
    }
    for (int i = 0; i < end; i++) {
      Link link = links.get(i);
      Clause clause = link.fact().clause();
      switch (clause.use) {
        case COMPUTATION -> compute(link);
        case ARITHMETIC ->
            writer.add(
                "replace "
                    + replacement(link)
                    + " by "
                    + ProofWriter.enclosed(writer.allApart(link.fact().conditions()).get(0)));
        case WHOLE -> {
          if (rewrite(link, links.subList(i + 1, end), last)) {
            return;
          }
        }
        default -> addUnconditional(link, writer.state(link.fact()));
      }
    }
    if (last == null) {
      writer.add("reflexivity");
    } else {
      writer.finish(last);
    }
  }

  private String replacement(Link link) throws UnwritableException {
    return writer.term(link.from()) + " with " + writer.term(link.to());
  }

  /** Returns true if the conditions need a case each, and so the rest has been written as one. */
  private boolean rewrite(Link link, List<Link> rest, Proof.@Nullable Fact last)
      throws UnwritableException {
    Proof.Fact fact = link.fact();
    boolean isInferred = setting.style() == Style.BRIEF && link.isFirstMatch();
    int binders = isInferred ? 0 : fact.clause().bindersWithVariables();
    String equation = writer.instance(fact, binders);
    List<String> conditions = writer.allApart(fact.conditionsAfter(binders));
    // With an arrow it is Ltac's rewrite even under SSReflect, whose conditions have another order.
    String step =
        "rewrite " + (link.isBackward() ? "<- " : setting.hasSsreflect() ? "-> " : "") + equation;
    if (conditions.isEmpty()) {
      addUnconditional(link, equation);
    } else if (Set.copyOf(conditions).size() == 1) {
      writer.add(step + " by " + ProofWriter.enclosed(conditions.get(0)));
    } else {
      ProofWriter main = writer.branch();
      new RewriteSteps(main, setting).write(rest, last);
      conditions.add(0, main.text());
      writer.addWithCases(step, conditions);
      return true;
    }
    return false;
  }

  private void compute(Link link) throws UnwritableException {
    Symbol function = link.from().head;
    String step =
        setting.style() != Style.BRIEF || link.isBackward()
            ? "change " + replacement(link)
            : function.inspectedArgument() >= 0 && !function.wrapsRecursion()
                ? "simpl"
                : "unfold " + writer.term(Term.call(function));
    if (!writer.lastStep().equals(step)) {
      writer.add(step);
    }
  }

  /** Joins the rewrite to one just before it. */
  private void addUnconditional(Link link, String equation) {
    String item = (link.isBackward() ? (setting.hasSsreflect() ? "-" : "<- ") : "") + equation;
    if (writer.lastStep().startsWith("rewrite ") && !writer.lastStep().contains(" by ")) {
      writer.extendLastStep((setting.hasSsreflect() ? " " : ", ") + item);
    } else {
      writer.add("rewrite " + item);
    }
  }
}
