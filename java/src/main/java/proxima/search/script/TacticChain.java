package proxima.search.script;

import java.util.List;

/**
 * The Ltac expression {@code a; b; [p | q]}, and its layout on the page.
 *
 * @param branches empty if the last step ends the expression
 * @param sharesEvars the branches' goals may share existential variables
 */
record TacticChain(List<String> steps, List<TacticChain> branches, boolean sharesEvars) {
  private static final int WIDTH = 90;
  private static final int INDENT = 2;

  String onOneLine() {
    StringBuilder text = new StringBuilder(String.join("; ", steps));
    for (int i = 0; i < branches.size(); i++) {
      text.append(i == 0 ? "; [" : " | ").append(branches.get(i).onOneLine());
    }
    return branches.isEmpty() ? text.toString() : text.append(']').toString();
  }

  boolean fitsOneLine() {
    return onOneLine().length() <= WIDTH;
  }

  /** Breaks the expression into lines, for a text that starts in this column. */
  String layOut(int margin) {
    StringBuilder page = new StringBuilder(" ".repeat(margin));
    layOut(page, margin);
    return page.substring(margin);
  }

  private void layOut(StringBuilder page, int margin) {
    String line = onOneLine();
    if (margin + line.length() <= WIDTH) {
      page.append(line);
      return;
    }
    page.append(steps.get(0));
    for (String step : steps.subList(1, steps.size())) {
      page.append(';');
      int column = page.length() - page.lastIndexOf("\n");
      if (column + step.length() < WIDTH) {
        page.append(' ');
      } else {
        breakLine(page, margin + INDENT);
      }
      page.append(step);
    }
    if (!branches.isEmpty()) {
      page.append(';');
      layOutBranches(page, margin + INDENT);
    }
  }

  private void layOutBranches(StringBuilder page, int margin) {
    for (int i = 0; i < branches.size(); i++) {
      breakLine(page, margin);
      page.append(i == 0 ? "[ " : "| ");
      branches.get(i).layOut(page, margin + "| ".length());
    }
    page.append(" ]");
  }

  private static void breakLine(StringBuilder page, int margin) {
    page.append('\n').append(" ".repeat(margin));
  }
}
