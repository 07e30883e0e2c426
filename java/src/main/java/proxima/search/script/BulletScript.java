package proxima.search.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A script as sentences under bullets, without the final period.
 *
 * @param asOneTactic does the same, so that Coq can check it: no sentence backtracks into another
 */
public record BulletScript(String text, String asOneTactic) {
  /**
   * Returns nothing if the script fits a line or has no cases. {@code bullets} are those that are
   * not in use.
   */
  public static Optional<BulletScript> of(
      Script script, ScriptPrinter printer, List<String> bullets) {
    TacticChain chain = printer.chain(script);
    return chain.fitsOneLine() || !takesBullets(chain, bullets)
        ? Optional.empty()
        : Optional.of(of(chain, bullets, 0));
  }

  /** A goal that unification solves would leave its bullet with nothing to focus. */
  private static boolean takesBullets(TacticChain chain, List<String> bullets) {
    return !chain.branches().isEmpty() && !chain.sharesEvars() && !bullets.isEmpty();
  }

  private static BulletScript of(TacticChain chain, List<String> bullets, int margin) {
    if (!takesBullets(chain, bullets)) {
      return new BulletScript(chain.layOut(margin), "once (" + chain.onOneLine() + " )");
    }
    TacticChain opening = new TacticChain(chain.steps(), List.of(), false);
    StringBuilder text = new StringBuilder(opening.layOut(margin));
    List<String> cases = new ArrayList<>();
    String bullet = " ".repeat(margin) + bullets.get(0) + " ";
    for (TacticChain branch : chain.branches()) {
      BulletScript inner = of(branch, bullets.subList(1, bullets.size()), bullet.length());
      text.append(".\n").append(bullet).append(inner.text);
      cases.add(inner.asOneTactic);
    }
    String whole = "once (%s ); [%s]".formatted(opening.onOneLine(), String.join(" | ", cases));
    return new BulletScript(text.toString(), whole);
  }
}
