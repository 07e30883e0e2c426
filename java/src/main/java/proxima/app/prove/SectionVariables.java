package proxima.app.prove;

import java.util.List;
import java.util.Optional;
import proxima.coq.source.Source;
import proxima.coq.source.Source.Edit;
import proxima.coq.source.SourceProof;

/**
 * The variables of its section that an admitted theorem takes, beyond those of its statement. A
 * proof that did not use one would change the theorem's type when the section ends.
 */
record SectionVariables(SourceProof proof, List<String> names) {
  /** Returns nothing where there is nothing to keep. No later proof can name a {@code Goal}. */
  static Optional<SectionVariables> of(SourceProof proof, List<String> names) {
    return proof.keyword().equals("Goal") || (proof.isObligation() && names.isEmpty())
        ? Optional.empty()
        : Optional.of(new SectionVariables(proof, names));
  }

  /** Returns what follows the word {@code Proof}. */
  String clause() {
    return (" using " + String.join(" ", names)).stripTrailing();
  }

  /**
   * Returns the edit that keeps them. {@code stepMargin} is there if the first step starts a line.
   */
  Edit keptIn(Source source, Optional<String> stepMargin) {
    String newline = source.lineEnding(proof.start());
    if (proof.isObligation()) {
      // Coq drops an obligation's Proof using, and simplifies away any plainer mention.
      String step = "refine (snd (%s, _)).".formatted(String.join(", ", names));
      return insertion(proof.start(), stepMargin.map(newline::concat).orElse(" ") + step);
    } else if (proof.opener() < 0) {
      String margin = source.lineBefore(proof.closerStart()).replaceFirst("(?s)[^ \t].*", "");
      String gap = stepMargin.isPresent() ? newline + margin : " ";
      return insertion(proof.start(), gap + "Proof" + clause() + ".");
    } else if (source.text().substring(proof.opener(), proof.start()).contains("with")) {
      // Before "with", Coq reads only one name or a group.
      return insertion(
          proof.opener(),
          names.isEmpty() ? " using Type" : " using (" + String.join(" ", names) + ")");
    }
    return insertion(proof.opener(), clause());
  }

  private static Edit insertion(int offset, String text) {
    return Edit.insertion(offset, Source.encode(text));
  }
}
