package proxima.script;

import java.util.ArrayList;
import java.util.List;
import proxima.script.Script.Admit;
import proxima.script.Script.Binding;
import proxima.script.Script.Block;
import proxima.script.Script.Branches;
import proxima.script.Script.By;
import proxima.script.Script.Select;
import proxima.script.Script.Solve;
import proxima.script.Script.Step;
import proxima.script.Script.Then;
import proxima.script.Script.Try;

/** Writes a script part for part, with the parentheses that it needs, and breaks long lines. */
public final class ScriptPrinter {
  private static final int WIDTH = 90;
  private static final int INDENT = 2;

  private final StringBuilder page = new StringBuilder();
  private final int width;

  private ScriptPrinter(int width) {
    this.width = width;
  }

  /** Returns a tactic without a final period, or a block with the period of each sentence. */
  public static String print(Script script) {
    return new ScriptPrinter(WIDTH).write(script, 0).page.toString();
  }

  /** Returns the form that can follow {@code by}, {@code abstract} or {@code ;}. */
  public static String asArgument(Script script) {
    return new ScriptPrinter(WIDTH).write(script, 0, !isTight(script)).page.toString();
  }

  static String oneLine(Script script) {
    return new ScriptPrinter(Integer.MAX_VALUE).write(script, 0).page.toString();
  }

  static boolean fitsOneLine(Script script) {
    return oneLine(script).length() <= WIDTH;
  }

  /** Since {@code ;} associates to the left, a first part and a single case need no brackets. */
  static List<Script> flatParts(Script script) {
    List<Script> flat = new ArrayList<>();
    for (Script part : script.parts()) {
      if (part instanceof Branches && part.children().size() == 1) {
        flat.addAll(flatParts(part.children().get(0)));
      } else {
        flat.addAll(flat.isEmpty() && part instanceof Then ? flatParts(part) : List.of(part));
      }
    }
    return flat;
  }

  private static boolean isTight(Script script) {
    return script instanceof Step step
        ? step.binding() == Binding.TIGHT
        : script instanceof Admit || script instanceof Solve;
  }

  private static boolean isOpen(Script script) {
    return script instanceof By
        || (script instanceof Try tried && tried.body() instanceof By)
        || (script instanceof Step step && step.binding() == Binding.OPEN);
  }

  private ScriptPrinter write(Script script, int margin, boolean inParentheses) {
    if (inParentheses) {
      page.append('(');
      write(script, margin + 1);
      // SSReflect makes one token of a star and a closing parenthesis.
      page.append(page.charAt(page.length() - 1) == '*' ? " )" : ")");
      return this;
    }
    return write(script, margin);
  }

  private ScriptPrinter write(Script script, int margin) {
    if (script instanceof Then) {
      writeParts(script, margin);
    } else if (script instanceof Branches || script instanceof Solve) {
      page.append(script instanceof Solve ? "solve" : "");
      writeCases(script.children(), margin, !fits(script, margin));
    } else if (script instanceof Try tried) {
      page.append("try ");
      write(tried.body(), margin, !isTight(tried.body()) && !(tried.body() instanceof By));
    } else if (script instanceof By by) {
      page.append(by.word()).append(' ');
      write(by.body(), margin);
    } else if (script instanceof Select select) {
      page.append(select.selector()).append(' ');
      write(select.body(), margin, select.selector().startsWith("only") && !isTight(select.body()));
    } else if (script instanceof Block block) {
      writeBlock(block, margin);
    } else {
      String text = script instanceof Admit ? "admit" : script.text();
      page.append(text.replace("\n", "\n" + " ".repeat(margin)));
    }
    return this;
  }

  private void writeParts(Script script, int margin) {
    List<Script> parts = flatParts(script);
    boolean isBroken = !fits(script, margin);
    for (int i = 0; i < parts.size(); i++) {
      Script part = parts.get(i);
      page.append(i == 0 ? "" : ";");
      if (part instanceof Branches) {
        writeCases(part.children(), margin, isBroken);
        continue;
      }
      if (i > 0) {
        separate(
            isBroken && !fits(part, page.length() - page.lastIndexOf("\n") + 1), margin + INDENT);
      }
      write(part, margin, part instanceof Then || (i < parts.size() - 1 && isOpen(part)));
    }
  }

  private void writeCases(List<Script> cases, int margin, boolean isBroken) {
    for (int i = 0; i < cases.size(); i++) {
      separate(isBroken, margin + INDENT);
      page.append(i > 0 ? "| " : isBroken ? "[ " : "[");
      write(cases.get(i), margin + 2 * INDENT);
    }
    page.append(isBroken ? " ]" : "]");
  }

  private void writeBlock(Block block, int margin) {
    String mark = block.mark().isEmpty() ? "" : block.mark() + " ";
    page.append(mark);
    for (int i = 0; i < block.children().size(); i++) {
      Script sentence = block.children().get(i);
      if (i > 0) {
        separate(true, margin + mark.length());
      }
      write(sentence, margin + mark.length()).page.append(sentence instanceof Block ? "" : ".");
    }
    page.append(block.mark().endsWith("{") ? " }" : "");
  }

  private boolean fits(Script script, int column) {
    return width == Integer.MAX_VALUE || column + oneLine(script).length() <= width;
  }

  private void separate(boolean breaksLine, int margin) {
    page.append(breaksLine ? "\n" + " ".repeat(margin) : " ");
  }
}
