package proxima.knowledge.learn;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import proxima.coq.source.Source;
import proxima.knowledge.learn.Transcripts.Transcript;
import proxima.knowledge.library.Library;
import proxima.support.BadRequestException;
import proxima.support.Terminal;

/**
 * Makes one library's transcript. If the library is outside the split, or its source does not
 * replay, the transcript has only its definitions.
 */
public record Transcriber(Replayer replayer, Transcripts transcripts, DataSplit split)
    implements LibraryTask {

  @Override
  public Done perform(Library library)
      throws IOException, InterruptedException, BadRequestException {
    if (!Files.exists(library.vo())) {
      LibraryTask.reportSkipped(
          library.name(), "there is no " + library.vo() + "; compile it first");
      return new Done(library, Status.SKIPPED, List.of());
    }
    Done outcome = transcribe(library, split.includes(library.name()));
    if (outcome.status() == Status.SKIPPED && split.includes(library.name())) {
      outcome = new Done(library, Status.SKIPPED, transcribe(library, false).loads());
    }
    split.check(library.name(), outcome.loads());
    return outcome;
  }

  private Done transcribe(Library library, boolean withProofs)
      throws IOException, InterruptedException {
    Optional<Transcript> known = transcripts.read(library, withProofs);
    if (known.isPresent() && known.get().hasPrintedGoals()) {
      return new Done(library, Status.KNOWN, known.get().loads());
    }
    Replayer.Output replay =
        withProofs ? replay(library) : replayer.describe(List.of(library.name()));
    if (replay instanceof Replayer.Recorded recorded) {
      transcripts.write(library, withProofs, recorded);
      List<String> loads = transcripts.read(library, withProofs).orElseThrow().loads();
      return new Done(library, Status.LEARNT, loads);
    }
    LibraryTask.reportSkipped(library.name(), ((Replayer.Failed) replay).reason());
    return new Done(library, Status.SKIPPED, List.of());
  }

  private Replayer.Output replay(Library library) throws IOException, InterruptedException {
    List<Source.Edit> found = transcripts.found().edits(library);
    Replayer.Output output = replayer.replay(library, true, found);
    if (!found.isEmpty() && output instanceof Replayer.Failed failed) {
      Terminal.say(
          "Warning: %s does not compile with its found proofs, so they are left out.%n%s"
              .formatted(library.name(), failed.reason().indent(2).stripTrailing()));
      return replayer.replay(library, true);
    }
    return output;
  }
}
