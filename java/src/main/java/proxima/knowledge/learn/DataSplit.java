package proxima.knowledge.learn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.Hashing;
import proxima.support.BadRequestException;

/** Which libraries a model may train on, and which it is tested on. */
public record DataSplit(Set<String> training, Set<String> test) {
  private static final int HOLD_OUT_ONE_IN = 32;

  public DataSplit {
    training = Set.copyOf(training);
    test = Set.copyOf(test);
  }

  public boolean includes(String library) {
    return training.contains(library) || test.contains(library);
  }

  /** Returns whether a theorem of a training library only serves to validate. */
  public static boolean isHeldOut(String theorem) {
    return Hashing.of(theorem) % HOLD_OUT_ONE_IN == 0;
  }

  /**
   * Refuses a training library that is, or that loads, a test library. A model reads the
   * definitions of all that its training libraries load.
   */
  public void check(String library, List<String> loads) throws BadRequestException {
    if (!training.contains(library)) {
      return;
    }
    if (test.contains(library)) {
      throw new BadRequestException(
          library + " is named both for training and with --test; name it once");
    }
    Optional<String> leak = loads.stream().filter(test::contains).findFirst();
    if (leak.isPresent()) {
      throw new BadRequestException(
          "the training library %s loads the test library %s; train on both, or test on both"
              .formatted(library, leak.get()));
    }
  }
}
