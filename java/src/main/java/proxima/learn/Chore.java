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

  record Outcome(Library library, Fate fate, List<String> loads) {}

  Replayer replayer();

  Progress progress();

  Outcome perform(Library library) throws IOException, InterruptedException, BadRequestException;
}
