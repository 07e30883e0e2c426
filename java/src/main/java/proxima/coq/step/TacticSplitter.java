package proxima.coq.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds the pieces of a tactic: simpler tactics inside it, which fit more goals than the whole.
 * Examples are each rule of {@code rewrite a b}, the bare lemma of {@code apply (l x y)}, and
 * {@code destruct} without its names.
 */
final class TacticSplitter {
  /** These words end a list of rules or lemmas. */
  private static final Set<String> CLAUSES = Set.of("in", "at", "by", "with", "using", "=>", ";");

  /** These words belong to the rule after them, even across a space. */
  private static final Set<String> PREFIXES = Set.of("<-", "->", "-", "!", "?", "@", "/");

  private static final Set<String> BINDERS = Set.of("match", "lazymatch", "fun", "let");
  private static final int MOST_RULES = 6;

  private final List<TacticToken> tactic;
  private final int[] depths;

  private TacticSplitter(List<TacticToken> tactic) {
    this.tactic = tactic;
    depths = new int[tactic.size()];
    int depth = 0;
    for (int i = 0; i < depths.length; i++) {
      depths[i] = depth;
      TacticToken token = tactic.get(i);
      String text = token.text().startsWith("\"") ? "" : token.text();
      for (int at = 0; at < text.length(); at++) {
        depth += "([{".indexOf(text.charAt(at)) >= 0 ? 1 : 0;
        depth -= ")]}".indexOf(text.charAt(at)) >= 0 ? 1 : 0;
      }
    }
  }

  /** Returns the pieces, in the order in which the tactic runs them. */
  static List<List<TacticToken>> of(List<TacticToken> tactic) {
    List<List<TacticToken>> pieces = new ArrayList<>();
    if (tactic.size() > 1) {
      for (List<TacticToken> piece : new TacticSplitter(tactic).split()) {
        if (piece.size() < tactic.size()) {
          pieces.add(piece);
        }
      }
    }
    return pieces;
  }

  private List<List<TacticToken>> split() {
    return switch (tactic.get(0).text()) {
      case "rewrite", "erewrite", "unfold" -> rules();
      case "apply", "eapply", "exact" -> isSsreflect() ? before("=>") : lemma();
      case "destruct", "induction", "inversion" -> before("as");
      case "exists" -> List.of(List.of(TacticToken.keyword("eexists")));
      case "case", "elim", "split", "congr" -> before("=>");
      default -> List.of();
    };
  }

  private boolean isSsreflect() {
    return tactic.get(1).is(":") || tactic.get(1).is("/");
  }

  private int find(Set<String> words, int from) {
    int at = from;
    while (at < tactic.size() && !(depths[at] == 0 && words.contains(tactic.get(at).text()))) {
      at++;
    }
    return at;
  }

  private List<List<TacticToken>> before(String word) {
    int end = find(Set.of(word), 1);
    return find(BINDERS, 1) < end ? List.of() : List.of(tactic.subList(0, end));
  }

  /** Returns the {@code in H} of a tactic, which each piece keeps. */
  private List<TacticToken> place() {
    int start = find(Set.of("in"), 1);
    return tactic.subList(start, Math.min(tactic.size(), find(CLAUSES, start + 1)));
  }

  /** Ltac separates rules by commas, and SSReflect by spaces. */
  private List<List<TacticToken>> rules() {
    List<List<TacticToken>> pieces = new ArrayList<>();
    int end = find(CLAUSES, 1);
    int start = 1;
    for (int at = 2; at <= end && pieces.size() < MOST_RULES; at++) {
      if (at == end || (depths[at] == 0 && (tactic.get(at).is(",") || startsRule(at)))) {
        if (start < at) {
          pieces.add(join(tactic.get(0), withoutArguments(start, at)));
        }
        start = at < end && tactic.get(at).is(",") ? at + 1 : at;
      }
    }
    return pieces;
  }

  private boolean startsRule(int at) {
    TacticToken before = tactic.get(at - 1);
    boolean isCount = Character.isDigit(before.text().charAt(0));
    return tactic.get(at).spaced() && !PREFIXES.contains(before.text()) && !isCount;
  }

  private List<List<TacticToken>> lemma() {
    int end = Math.min(find(CLAUSES, 1), find(Set.of(","), 1));
    return List.of(join(TacticToken.keyword("eapply"), withoutArguments(1, end)));
  }

  /** Drops the arguments of a rule, so that {@code <- (l x y)} becomes {@code <- l}. */
  private List<TacticToken> withoutArguments(int start, int end) {
    int open = start;
    while (open < end && PREFIXES.contains(tactic.get(open).text())) {
      open++;
    }
    if (open + 2 >= end
        || !tactic.get(open).is("(")
        || !tactic.get(open + 1).word().isName()
        || !tactic.get(end - 1).is(")")) {
      return tactic.subList(start, end);
    }
    List<TacticToken> rule = new ArrayList<>(tactic.subList(start, open));
    TacticToken lemma = tactic.get(open + 1);
    rule.add(tactic.get(open).spaced() ? lemma.afterSpace() : lemma);
    return rule;
  }

  private List<TacticToken> join(TacticToken verb, List<TacticToken> rule) {
    List<TacticToken> piece = new ArrayList<>(List.of(verb));
    for (TacticToken token : rule) {
      piece.add(piece.size() == 1 ? token.afterSpace() : token);
    }
    piece.addAll(place());
    return piece;
  }
}
