package proxima.script;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import proxima.coq.source.Source;
import proxima.coq.tactic.Words;
import proxima.coq.wire.Wire;
import proxima.script.Script.Admit;
import proxima.script.Script.Binding;
import proxima.script.Script.Block;
import proxima.script.Script.Branches;
import proxima.script.Script.By;
import proxima.script.Script.Command;
import proxima.script.Script.Select;
import proxima.script.Script.Solve;
import proxima.script.Script.Step;
import proxima.script.Script.Then;
import proxima.script.Script.Try;

/** The tree that Coq's parser has made of a text, and the place of each part in that text. */
public final class ParsedScript {
  /** Counts bytes. A sentence of a block ends before its period. */
  public record Span(int start, int end) {}

  private final String bytes;
  private final Deque<Wire.Part> unread;
  private final IdentityHashMap<Script, Span> spans = new IdentityHashMap<>();
  private final Script script;

  public ParsedScript(Wire.ParseScript request, Wire.Syntax syntax) {
    bytes = new String(request.text(), StandardCharsets.ISO_8859_1);
    unread = new ArrayDeque<>(syntax.parts());
    script = request.isProof() ? block("", 0, 0, List.of()) : read();
  }

  public Script script() {
    return script;
  }

  /** The part must be this script's own, and not merely equal to one. */
  public Span span(Script part) {
    return requireNonNull(spans.get(part));
  }

  /** Returns the whole text, with a character for each byte. */
  public String bytes() {
    return bytes;
  }

  private String text(int start, int end) {
    return Source.decode(bytes.substring(start, end));
  }

  private Script read() {
    Wire.Part part = unread.remove();
    List<Script> children = new ArrayList<>();
    for (int i = 0; i < part.children(); i++) {
      Script child = read();
      boolean goesOn = i == 0 && part.form() == Wire.Form.SEQUENCE;
      children.addAll(goesOn ? child.parts() : List.of(child));
    }
    String own = text(part.start(), part.stop());
    Script read =
        switch (part.form()) {
          case TIGHT -> own.equals("admit") ? new Admit() : new Step(own.isEmpty() ? "idtac" : own);
          case LOOSE -> new Step(own, Binding.LOOSE);
          case SWALLOWING -> new Step(own, Binding.OPEN);
          case POSTFIX -> new Step(own, Binding.POSTFIX);
          case SEQUENCE -> new Then(children);
          case BRANCHES -> new Branches(children, false);
          case SOLVING -> new Solve(children);
          case TRYING -> new Try(children.get(0));
          case CLOSING -> new By(Words.of(own).names().iterator().next(), children.get(0));
          case SELECTING -> new Select(own.substring(0, own.indexOf(':') + 1), children.get(0));
          case COMMAND, FOCUS -> new Command(own);
        };
    spans.put(read, new Span(part.start(), part.stop()));
    return read;
  }

  /**
   * Reads up to the closing brace, or up to one of the bullets that are open since the last brace.
   */
  private Block block(String mark, int start, int endOfMark, List<String> bullets) {
    List<Script> sentences = new ArrayList<>();
    int end = endOfMark;
    while (!unread.isEmpty()) {
      Wire.Part next = unread.element();
      String focus = next.form() == Wire.Form.FOCUS ? text(next.start(), next.stop()) : "";
      if (bullets.contains(focus) || (focus.equals("}") && !mark.isEmpty())) {
        end = bullets.isEmpty() ? unread.remove().stop() : end;
        break;
      } else if (focus.isEmpty() || focus.equals("}")) {
        sentences.add(read());
      } else {
        List<String> open = new ArrayList<>(bullets);
        open.add(focus);
        unread.remove();
        sentences.add(
            block(focus, next.start(), next.stop(), focus.endsWith("{") ? List.of() : open));
      }
      end = span(sentences.get(sentences.size() - 1)).end();
    }
    Block block = new Block(mark, sentences);
    spans.put(block, new Span(start, end));
    return block;
  }
}
