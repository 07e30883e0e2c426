package proxima.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Groups a file's sentences into proofs. */
public final class Proofs {
  private static final String LETTER = "[\\w'\\x80-\\xFF]";
  private static final String TIMING = "(?:(?:Time|Timeout\\s+\\d+)\\s+)*";

  private static final Pattern STATEMENT =
      Pattern.compile(
          TIMING
              + "(?:#\\[[^\\]]*\\]\\s*|(?:Local|Global|Program|Polymorphic|Monomorphic)\\s+)*"
              + "(?<keyword>Theorem|Lemma|Fact|Remark|Corollary|Proposition|Property|Example|Goal"
              + "|Definition|Fixpoint|CoFixpoint|Let|Canonical|Coercion|Function|Instance|Derive"
              + "|Equations\\?|Next\\s+Obligation|Obligation(?=\\s+\\d)|Add\\s+(?:Parametric\\s+)?Morphism)"
              + "(?!%s)\\s*(?<name>%s*)".formatted(LETTER, LETTER));

  private static final Pattern CLOSER =
      Pattern.compile(TIMING + "(Qed|Defined|Admitted|Abort|Save)(?!" + LETTER + ")");
  private static final Pattern OPENER =
      Pattern.compile("Proof(?:\\s+(?:using|with)\\b.*)?", Pattern.DOTALL);
  private static final Pattern DECLARES_TACTIC =
      Pattern.compile("(?:#\\[[^\\]]*\\]\\s*)?(?:Local|Global|Ltac2?|Tactic|Hint|Proof|Fail)\\b");

  /** Where a tactic can stand, and not a term or a name of the same spelling. */
  private static final Pattern ADMIT =
      Pattern.compile(
          "(?:^|[;|\\[(:+]|=>|\\b(?:by|try|now|repeat|first|last|else|then|once|progress)\\s)\\s*"
              + "(admit|give_up)\\s*(?=$|[;|\\]).+]|(?:end|else)\\b)");

  private Proofs() {}

  public static List<Proof> in(Source source) {
    List<Sentence> sentences = Sentence.all(source);
    List<Proof> proofs = new ArrayList<>();
    int statement = -1;
    for (int i = 0; i < sentences.size(); i++) {
      String code = sentences.get(i).code();
      if (STATEMENT.matcher(code).lookingAt()) {
        statement = i;
      } else if (statement >= 0 && CLOSER.matcher(code).lookingAt()) {
        proofs.add(proof(source, sentences.subList(statement, i + 1)));
        statement = -1;
      }
    }
    return proofs;
  }

  private static Proof proof(Source source, List<Sentence> sentences) {
    Sentence statement = sentences.get(0);
    Sentence last = sentences.get(sentences.size() - 1);
    Matcher head = matched(STATEMENT, statement);
    Matcher closer = matched(CLOSER, last);
    String keyword = head.group("keyword").replaceAll("\\s+", " ");
    boolean isNamed = !head.group("name").isEmpty() && !keyword.matches("Goal|.*Obligation");
    List<Sentence> steps = sentences.subList(1, sentences.size() - 1);
    boolean hasOpener = !steps.isEmpty() && OPENER.matcher(steps.get(0).code()).matches();
    return new Proof(
        keyword,
        isNamed ? Source.decode(head.group("name")) : keyword,
        statement.line(),
        Source.decode(source.text().substring(statement.start(), statement.end())),
        (hasOpener ? steps.get(0) : statement).end(),
        new Proof.Word(closer.group(1), last.start() + closer.start(1), closer.start(1) == 0),
        last.start(),
        last.end(),
        admits(steps),
        openFocuses(steps),
        steps.isEmpty());
  }

  private static Matcher matched(Pattern pattern, Sentence sentence) {
    Matcher matcher = pattern.matcher(sentence.code());
    if (!matcher.lookingAt()) {
      throw new IllegalStateException(sentence.code());
    }
    return matcher;
  }

  private static List<Proof.Word> admits(List<Sentence> steps) {
    List<Proof.Word> admits = new ArrayList<>();
    for (Sentence step : steps) {
      Matcher admit = ADMIT.matcher(step.code());
      while (admit.find() && !DECLARES_TACTIC.matcher(step.code()).lookingAt()) {
        String word = admit.group(1);
        admits.add(new Proof.Word(word, step.start() + admit.start(1), step.code().equals(word)));
      }
    }
    return admits;
  }

  private static List<String> openFocuses(List<Sentence> steps) {
    List<String> open = new ArrayList<>();
    for (Sentence step : steps) {
      String mark = step.code();
      if (!step.isFocus()) {
        continue;
      }
      int brace = open.indexOf("{");
      int same = open.indexOf(mark);
      if (mark.equals("}")) {
        open.subList(0, brace + 1).clear();
      } else if (mark.endsWith("{")) {
        open.add(0, "{");
      } else if (same >= 0 && (brace < 0 || same < brace)) {
        open.subList(0, same).clear();
      } else {
        open.add(0, mark);
      }
    }
    return open;
  }
}
