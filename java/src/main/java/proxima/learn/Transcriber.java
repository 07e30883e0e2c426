package proxima.learn;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import proxima.learn.Transcripts.Transcript;

/**
 * Takes one library's transcript. That of a library outside the split, or of one whose source does
 * not replay, has its definitions alone.
 */
public record Transcriber(
    Replayer replayer, Transcripts transcripts, Split split, Progress progress) implements Chore {

  @Override
  public Outcome perform(Library library)
      throws IOException, InterruptedException, BadRequestException {
    if (!Files.exists(library.vo())) {
      progress.skipped(library.name(), "there is no " + library.vo() + "; compile it first");
      return new Outcome(library, Fate.SKIPPED, List.of());
    }
    Outcome outcome = transcribe(library, split.includes(library.name()));
    if (outcome.fate() == Fate.SKIPPED && split.includes(library.name())) {
      outcome = new Outcome(library, Fate.SKIPPED, transcribe(library, false).loads());
    }
    split.check(library.name(), outcome.loads());
    return outcome;
  }

  private Outcome transcribe(Library library, boolean withProofs)
      throws IOException, InterruptedException {
    Optional<Transcript> known = transcripts.read(library, withProofs);
    if (known.isPresent()) {
      return new Outcome(library, Fate.KNOWN, known.get().loads());
    }
    Replayer.Replay replay =
        withProofs ? replayer.replay(library, true) : replayer.describe(List.of(library.name()));
    if (replay instanceof Replayer.Recorded recorded) {
      transcripts.write(library, withProofs, recorded);
      List<String> loads = transcripts.read(library, withProofs).orElseThrow().loads();
      return new Outcome(library, Fate.LEARNT, loads);
    }
    progress.skipped(library.name(), ((Replayer.Failed) replay).reason());
    return new Outcome(library, Fate.SKIPPED, List.of());
  }
}
