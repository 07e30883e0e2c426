package proxima.coq.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Template;
import proxima.coq.wire.Wire;

/** A recorded tactic, taken apart. A name that it uses twice is one argument. */
public record Step(Template template, List<RecordedArgument> arguments, Extent extent) {
  /** Longer tactics state whole formulas, and fit no other goal. */
  private static final int MOST_WORDS = 120;

  /** How much of what the author wrote a step is. Knowledge files store these by their ordinals. */
  public enum Extent {
    TACTIC,
    /** The step is a tactic that left no goal. */
    CLOSER,
    /** The step is a whole sentence, whose tactics are steps too. */
    SENTENCE,
    /** The step is the first of the pieces that {@link TacticSplitter} finds in a tactic. */
    FIRST_PIECE,
    /** The step is a later piece. It ran on a later goal than the one that it is learnt for. */
    LATER_PIECE
  }

  /** Returns the tactic and then its pieces, or nothing if it is not worth learning. */
  public static List<Step> of(Wire.Step recorded, List<Wire.Word> dictionary, Sequent goal) {
    List<TacticToken> tokens = TacticToken.of(recorded, dictionary);
    if (!isLearnable(tokens)) {
      return List.of();
    }
    if (recorded.compound()) {
      return List.of(HoleFinder.cut(tokens, goal, Extent.SENTENCE));
    }
    tokens = withoutTry(tokens);
    List<Step> steps = new ArrayList<>();
    steps.add(HoleFinder.cut(tokens, goal, recorded.closes() ? Extent.CLOSER : Extent.TACTIC));
    for (List<TacticToken> piece : TacticSplitter.of(tokens)) {
      Extent extent = steps.size() == 1 ? Extent.FIRST_PIECE : Extent.LATER_PIECE;
      steps.add(HoleFinder.cut(piece, goal, extent));
    }
    return steps;
  }

  /** Returns a tactic and then its pieces as their author spelt them. It must be worth learning. */
  public static List<String> texts(Wire.Step recorded, List<Wire.Word> dictionary) {
    List<TacticToken> tokens = withoutTry(TacticToken.of(recorded, dictionary));
    return Stream.concat(Stream.of(tokens), TacticSplitter.of(tokens).stream())
        .map(TacticToken::join)
        .toList();
  }

  /**
   * The tactic was recorded because it did something, and a search has no use for doing nothing.
   */
  private static List<TacticToken> withoutTry(List<TacticToken> tokens) {
    return tokens.size() > 1 && tokens.get(0).is("try") ? tokens.subList(1, tokens.size()) : tokens;
  }

  private static boolean isLearnable(List<TacticToken> tokens) {
    for (TacticToken token : tokens) {
      if (token.text().isEmpty() || token.text().indexOf(Template.HOLE) >= 0) {
        return false;
      }
    }
    return !tokens.isEmpty() && tokens.size() <= MOST_WORDS;
  }
}
