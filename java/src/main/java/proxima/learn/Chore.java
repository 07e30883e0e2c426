package proxima.learn;

import java.io.IOException;
import java.util.List;

/** What a {@link WorkList} does to each library. */
public interface Chore {
  enum Fate {
    LEARNT,
    KNOWN,
    SKIPPED
  }

  record Outcome(Library library, Fate fate, List<String> loads) {
    /** A probe, unlike a replay, also loads the library itself. */
    int otherLoads() {
      return loads.size() - (loads.contains(library.name()) ? 1 : 0);
    }
  }

  Replayer replayer();

  Progress progress();

  Outcome perform(Library library) throws IOException, InterruptedException, BadRequestException;
}
