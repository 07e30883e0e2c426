package proxima.coq.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An {@code Admitted} or an {@code Admit Obligations}, found by its spelling alone. This serves
 * where Coq has not read the file, or not yet. Otherwise {@link SourceProofs} knows better.
 *
 * @param name that of the nearest statement above, as a guess
 * @param line of that statement
 * @param offset of the command
 */
public record AdmittedCommand(String name, int line, int offset, List<SourceProof.Word> admits) {
  private static final Pattern LANDMARK =
      Pattern.compile(
          ("(?<!L|\\.)(?:(?:Theorem|Lemma|Fact|Remark|Corollary|Proposition|Property|Example|Instance"
                  + "|Definition|Fixpoint|Let)\\s+(?<name>L+)"
                  + "|(?<unnamed>Goal|Obligation|Qed|Defined|Abort)(?!L)"
                  + "|(?<futile>(?:Fail|Succeed)\\s+)?"
                  + "(?<command>Admitted|Admit\\s+Obligations(?:\\s+of\\s+L+)?)\\s*\\.(?!\\S))")
              .replaceAll("L(?![a-z])", Matcher.quoteReplacement(CommentBlanker.LETTER)));
  private static final Pattern SENTENCE = Pattern.compile("(?s)[-+*{}\\s]*+(.*?)\\s*\\.(?!\\S)");

  public static List<AdmittedCommand> allIn(Source source) {
    String code = CommentBlanker.of(source.text());
    List<AdmittedCommand> found = new ArrayList<>();
    String name = "";
    int statement = 0;
    int line = 1;
    int counted = 0;
    for (Matcher landmark = LANDMARK.matcher(code); landmark.find(); ) {
      String command = landmark.group("command");
      if (command == null) {
        name = Objects.requireNonNullElse(landmark.group("name"), "");
        statement = landmark.start();
      } else if (landmark.group("futile") == null) {
        int offset = landmark.start();
        boolean isNamed = !name.isEmpty() && command.equals("Admitted");
        int place = isNamed ? statement : offset;
        line += source.lineEnds(counted, place);
        counted = place;
        found.add(
            new AdmittedCommand(
                Source.decode(isNamed ? name : command.replaceAll("\\s+", " ")),
                line,
                offset,
                isNamed ? admits(code, statement, offset) : List.of()));
        name = "";
      }
    }
    return found;
  }

  private static List<SourceProof.Word> admits(String code, int start, int end) {
    List<SourceProof.Word> admits = new ArrayList<>();
    for (Matcher step = SENTENCE.matcher(code).region(start, end);
        step.lookingAt();
        step.region(step.end(), end)) {
      admits.addAll(AdmitTactics.in(step.group(1), step.start(1)));
    }
    return admits;
  }
}
