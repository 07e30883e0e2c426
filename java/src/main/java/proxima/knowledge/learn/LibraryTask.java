package proxima.knowledge.learn;

import java.io.IOException;
import java.util.List;
import proxima.knowledge.library.Library;
import proxima.support.BadRequestException;
import proxima.support.Terminal;

/** What a {@link WorkList} does to each library. */
public interface LibraryTask {
  enum Status {
    LEARNT,
    KNOWN,
    SKIPPED
  }

  /** What became of a library, and the libraries that it loads. */
  record Done(Library library, Status status, List<String> loads) {
    /**
     * Counts them without the library itself, which is among them if it was loaded, not replayed.
     */
    int otherLoads() {
      return loads.size() - (loads.contains(library.name()) ? 1 : 0);
    }
  }

  Replayer replayer();

  Done perform(Library library) throws IOException, InterruptedException, BadRequestException;

  static void reportSkipped(String library, String reason) {
    Terminal.say("Skipped " + library + ": " + reason.replace("\n", "\n  "));
  }
}
