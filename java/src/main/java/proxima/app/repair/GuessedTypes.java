package proxima.app.repair;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import proxima.app.batch.MendingLog;
import proxima.app.mend.MendedFile;
import proxima.coq.graph.GlobalName;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.coq.tactic.Words;
import proxima.coq.wire.Wire;

/**
 * Holds back the edits that rest on a guess.
 *
 * <p>A theorem in a section takes the variables that its proof uses. While that proof stays broken,
 * its type after the section is a guess. A proof that cites it there may be right as it stands, and
 * an edit that fits the guess would spoil it.
 */
final class GuessedTypes {
  private final Predicate<Wire.Mended> isWritten;
  private final Set<String> inOpenSection = new HashSet<>();
  private final Set<String> guessed = new HashSet<>();

  GuessedTypes(Predicate<Wire.Mended> isWritten) {
    this.isWritten = isWritten;
  }

  /** Returns the file with such proofs blocked. Each file must come after those that it needs. */
  MendedFile blocking(MendedFile file) {
    String text = file.original().text();
    List<Wire.Mended> entries = new ArrayList<>();
    int read = 0;
    for (Wire.Mended entry : file.entries()) {
      if (MendedFile.isProof(entry)) {
        read(text.substring(read, entry.statement()));
        read = entry.statement();
        entries.add(checked(entry, Words.of(text.substring(entry.start(), entry.stop()))));
      } else {
        entries.add(entry);
      }
    }
    read(text.substring(read));
    return new MendedFile(file.original(), entries);
  }

  private Wire.Mended checked(Wire.Mended entry, Words proof) {
    Optional<String> cited =
        proof.names().stream().map(GlobalName::label).filter(guessed::contains).findFirst();
    Wire.Mended checked =
        cited.isPresent() && isWritten.test(entry) && !onlyRenames(entry, proof)
            ? blocked(entry, cited.get())
            : entry;
    if (entry.infersVariables() && !isWritten.test(checked)) {
      inOpenSection.add(Source.encode(entry.theorem()));
    }
    return checked;
  }

  /** A theorem that cites a guessed one within the section takes its variables too. */
  private void read(String text) {
    Words words = Words.of(text);
    String theorem = "";
    for (int place = 0; place < words.all().size(); place++) {
      String word = words.at(place);
      if (SourceProof.THEOREMS.contains(word)) {
        theorem = words.at(place + 1);
      } else if (inOpenSection.contains(word)) {
        inOpenSection.add(theorem);
      } else if (word.equals("End")) {
        guessed.addAll(inOpenSection);
        inOpenSection.clear();
      }
    }
  }

  private static boolean onlyRenames(Wire.Mended entry, Words proof) {
    Map<String, String> names = new HashMap<>();
    entry.renames().forEach(it -> names.put(Source.encode(it.old()), Source.encode(it.now())));
    return proof.rename(names, 0).equals(new String(entry.text(), ISO_8859_1));
  }

  private static Wire.Mended blocked(Wire.Mended entry, String cited) {
    String note = "It cites %s, whose section variables depend on a broken proof.";
    return MendingLog.overruled(entry, Wire.Cure.BLOCKED, note.formatted(Source.decode(cited)));
  }
}
