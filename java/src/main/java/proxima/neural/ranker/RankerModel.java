package proxima.neural.ranker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import proxima.support.Envelope;

/**
 * Two small networks that have learnt from searches. Each reads the features of a goal and of a
 * tactic on it.
 *
 * @param runs foresees what a tactic will do: {@link #PROGRESSES}, {@link #CLOSES} and {@link
 *     #LOG_MILLIS}
 * @param steps tells whether a step that made progress is the one that solves its goal: {@link
 *     #BEFORE} it has run, and {@link #AFTER}, when the features of its subgoals are added
 */
public record RankerModel(SparseNetwork runs, SparseNetwork steps) {
  // These number the outputs. All but the time are logarithms of odds.
  public static final int PROGRESSES = 0;
  public static final int CLOSES = 1;
  public static final int LOG_MILLIS = 2;
  static final int OUTPUTS_OF_RUNS = 3;
  public static final int BEFORE = 0;
  public static final int AFTER = 1;
  static final int OUTPUTS_OF_STEPS = 2;

  private static final Envelope FILE = new Envelope("ranker", 2, "make one with `proxima tune`");
  private static final String SHIPPED = "ranker.bin";

  /** Reads the model that comes with Proxima. */
  public static RankerModel shipped() throws IOException {
    try (InputStream in = RankerModel.class.getResourceAsStream(SHIPPED)) {
      if (in == null) {
        throw new IOException("the engine lacks its ranker; install Proxima again");
      }
      return FILE.read("the engine's ranker", in.readAllBytes(), RankerModel::parse);
    }
  }

  public static RankerModel read(Path file) throws IOException {
    return FILE.read(file, RankerModel::parse);
  }

  /** In version 1 a third network follows, which nothing uses. */
  private static RankerModel parse(ByteBuffer in) {
    return new RankerModel(
        SparseNetwork.read(in, OUTPUTS_OF_RUNS), SparseNetwork.read(in, OUTPUTS_OF_STEPS));
  }

  public void write(Path file) throws IOException {
    FILE.write(
        file,
        out -> {
          runs.write(out);
          steps.write(out);
        });
  }
}
