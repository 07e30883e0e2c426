package proxima.coq.step;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.coq.graph.TermBuilder;
import proxima.coq.wire.Wire;

/**
 * Records steps as the plugin would. In a tactic's text, {@code @l} is the global {@code Lib:l},
 * {@code #t} the Ltac {@code Lib:t}, and {@code +x} a name that the step introduces.
 */
public final class ProofBuilder {
  private static final Pattern WORD = Pattern.compile("( ?)([@#+]?)(\\w+|:=|=>|<-|\\S)");

  public final TermBuilder terms = new TermBuilder();
  private final List<Wire.Word> words = new ArrayList<>();
  private final List<Wire.Step> steps = new ArrayList<>();

  public ProofBuilder step(int goal, String tactic) {
    List<Integer> codes = new ArrayList<>();
    List<Integer> introduced = new ArrayList<>();
    for (Matcher found = WORD.matcher(tactic); found.find(); ) {
      String text = found.group(3);
      String mark = found.group(2);
      Wire.Word word =
          new Wire.Word(
              text,
              Character.isLetter(text.charAt(0)),
              mark.equals("@") ? "Lib:" + text : "",
              mark.equals("#") ? "Lib:" + text : "");
      if (!words.contains(word)) {
        words.add(word);
      }
      codes.add(2 * words.indexOf(word) + found.group(1).length());
      if (mark.equals("+")) {
        introduced.add(words.indexOf(word));
      }
    }
    steps.add(new Wire.Step(goal, array(codes), array(introduced), false, false));
    return this;
  }

  private static int[] array(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  public Wire.Proof proof(String name) {
    return new Wire.Proof(name, terms.wire(), words, steps, List.of());
  }
}
