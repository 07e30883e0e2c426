package proxima.coq.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;

/** Groups a file's sentences into proofs, by what Coq says that each opens or closes. */
public final class SourceProofs {
  private static final String PREFIXES =
      "(?:#\\[[^\\]]*\\]\\s*|(?:Time|Timeout\\s+\\d+|Redirect\\s*\"[^\"]*\""
          + "|Local|Global|Program|Polymorphic|Monomorphic)\\s+)*+";
  private static final Pattern STATEMENT =
      Pattern.compile(
          PREFIXES
              + "(?<command>(?:(?:Next|Final)\\s+)?(?<keyword>%s*\\??))\\s*(?<name>%s*)"
                  .formatted(CommentBlanker.LETTER, CommentBlanker.LETTER));
  private static final Pattern CLOSER =
      Pattern.compile(PREFIXES + "(" + CommentBlanker.LETTER + "*)");
  private static final Pattern OPENER =
      Pattern.compile("Proof(?:\\s+(?:using|with)\\b.*)?", Pattern.DOTALL);

  private SourceProofs() {}

  /** Reads what the plugin wrote. It writes nothing for a file without sentences. */
  public static Wire.Sentences sentencesIn(Path file) throws IOException {
    if (!Files.exists(file)) {
      return new Wire.Sentences(Wire.SENTENCES_VERSION, List.of());
    }
    try {
      Wire.Sentences sentences = Wire.decodeSentences(Files.readAllBytes(file));
      if (sentences.version() != Wire.SENTENCES_VERSION) {
        throw new IOException(file + " was written by another Proxima; delete it");
      }
      return sentences;
    } catch (MalformedMessageException e) {
      throw new IOException(file + " is damaged; delete its folder, and its work is done again", e);
    }
  }

  /** Returns the proofs in the order of their ends. */
  public static List<SourceProof> in(Source source, Wire.Sentences parsed) {
    List<SourceProof> proofs = new ArrayList<>();
    Deque<List<Sentence>> open = new ArrayDeque<>();
    for (Sentence sentence : Sentence.all(source, parsed)) {
      Wire.Role role = sentence.parsed().role();
      if (role == Wire.Role.OPENS) {
        open.push(new ArrayList<>());
      } else if (sentence.code().matches("Abort\\s+All")) {
        open.clear();
      }
      if (!open.isEmpty()) {
        open.element().add(sentence);
        if (role == Wire.Role.PROVES || role == Wire.Role.ADMITS || role == Wire.Role.ABORTS) {
          proofs.add(proof(source, open.pop()));
        }
      }
    }
    return proofs;
  }

  private static SourceProof proof(Source source, List<Sentence> sentences) {
    Sentence statement = sentences.get(0);
    Sentence last = sentences.get(sentences.size() - 1);
    Matcher head = matched(STATEMENT, statement);
    Matcher closer = matched(CLOSER, last);
    List<Sentence> steps = sentences.subList(1, sentences.size() - 1);
    boolean hasOpener = !steps.isEmpty() && OPENER.matcher(steps.get(0).code()).matches();
    List<String> names = new ArrayList<>(statement.parsed().names());
    if (!last.parsed().theorem().isEmpty()) {
      names.add(last.parsed().theorem());
    }
    List<Sentence> standing = afterRestart(steps);
    return new SourceProof(
        head.group("keyword"),
        name(head, statement.parsed().names()),
        names.stream().map(name -> statement.parsed().module() + "." + name).toList(),
        statement.line(),
        Source.decode(source.text().substring(statement.start(), statement.end())),
        (hasOpener ? steps.get(0) : statement).end(),
        hasOpener ? steps.get(0).start() + "Proof".length() : -1,
        standing.stream()
            .filter(
                step ->
                    step.parsed().role() == Wire.Role.STEP
                        && !step.isFocus()
                        && !OPENER.matcher(step.code()).matches())
            .map(Sentence::end)
            .toList(),
        new SourceProof.Word(closer.group(1), last.start() + closer.start(1), closer.start(1) == 0),
        last.start(),
        last.end(),
        standing.stream()
            .filter(step -> step.parsed().role() == Wire.Role.STEP)
            .flatMap(step -> AdmitTactics.in(step.code(), step.start()).stream())
            .toList(),
        openFocuses(standing),
        steps.isEmpty(),
        last.parsed().role() == Wire.Role.ADMITS);
  }

  /** Returns the name that the author gave, or else the command that opens the proof. */
  private static String name(Matcher head, List<String> fromCoq) {
    if (head.group("keyword").matches("Goal|Obligation")) {
      return head.group("command").replaceAll("\\s+", " ");
    } else if (!fromCoq.isEmpty()) {
      return fromCoq.get(0);
    }
    return Source.decode(head.group(head.group("name").isEmpty() ? "keyword" : "name"));
  }

  private static Matcher matched(Pattern pattern, Sentence sentence) {
    Matcher matcher = pattern.matcher(sentence.code());
    if (!matcher.lookingAt()) {
      throw new IllegalStateException(sentence.code());
    }
    return matcher;
  }

  private static List<Sentence> afterRestart(List<Sentence> steps) {
    int restart = steps.stream().map(Sentence::code).toList().lastIndexOf("Restart");
    return steps.subList(restart + 1, steps.size());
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
