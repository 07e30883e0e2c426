package proxima.script;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import proxima.script.Script.Block;
import proxima.script.Script.Branches;
import proxima.script.Script.Then;

/**
 * Where a script will stand.
 *
 * @param isArgument it is only a part of its sentence
 * @param bullets those that it may use, if it can be several sentences
 */
public record Place(boolean isArgument, List<String> bullets) {
  public static final Place SENTENCE = new Place(false, List.of());

  /**
   * A script in three forms, each without a final period.
   *
   * @param outline sentences under bullets, or empty
   * @param pasted the form for its place
   */
  public record Printed(String tactic, String outline, String pasted) {}

  /**
   * A script gets bullets if it has cases and does not fit a line. {@code isProof} must then accept
   * a tactic that does the same: no sentence backtracks into another.
   */
  public Printed print(Script script, Predicate<String> isProof) {
    String tactic = ScriptPrinter.print(script);
    List<Script> sentences = sentences(script, bullets);
    if (sentences.size() > 1
        && !ScriptPrinter.fitsOneLine(script)
        && isProof.test(asTactic(sentences))) {
      String text = ScriptPrinter.print(new Block("", sentences));
      String outline = text.substring(0, text.length() - 1);
      return new Printed(tactic, outline, outline);
    }
    return new Printed(tactic, "", isArgument ? ScriptPrinter.asArgument(script) : tactic);
  }

  /** A goal that unification solves would leave its bullet with nothing to focus. */
  private static List<Script> sentences(Script script, List<String> free) {
    List<Script> parts = ScriptPrinter.flatParts(script);
    int last = parts.size() - 1;
    if (free.isEmpty() || !(parts.get(last) instanceof Branches cases) || cases.sharesEvars()) {
      return List.of(script);
    }
    List<Script> sentences = new ArrayList<>(List.of(new Then(parts.subList(0, last))));
    for (Script branch : cases.children()) {
      sentences.add(new Block(free.get(0), sentences(branch, free.subList(1, free.size()))));
    }
    return sentences;
  }

  private static String asTactic(List<Script> sentences) {
    List<String> cases = sentences.stream().skip(1).map(it -> asTactic(it.children())).toList();
    String first = "once (" + sentences.get(0).text() + " )";
    return cases.isEmpty() ? first : first + "; [" + String.join(" | ", cases) + "]";
  }
}
