package proxima.neural.ranker;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import proxima.support.Envelope;

/**
 * What one search tried and what came of it. It holds features, and no text of a goal or a tactic.
 *
 * @param library a hash of the name of the library that the search ran in
 */
public record SearchRecord(int library, List<Visit> goals) {
  public static final String SUFFIX = ".search";

  private static final Envelope FILE = new Envelope("search record", 1, "delete it");

  /** What became of a goal. */
  public enum Fate {
    OPEN,
    SOLVED,
    /** It is solved, and part of the proof that the search returned. */
    IN_PROOF
  }

  /** What became of a tactic. */
  public enum Result {
    FAILED,
    /** It left goals, and not all of them were solved. */
    PROGRESSED,
    /** It left goals, which were all solved. */
    LED_TO_PROOF,
    CLOSED
  }

  /**
   * A goal that the search has been to.
   *
   * @param effort how many tactics ran on it and below it
   */
  public record Visit(Features features, Fate fate, int effort, List<Run> runs) {}

  /**
   * A tactic that ran.
   *
   * @param change the features of the goals that it left
   */
  public record Run(
      Features features, Features change, boolean isSafe, Result result, int micros) {}

  public void write(Path file) throws IOException {
    FILE.write(
        file,
        out -> {
          out.writeInt(library);
          out.writeInt(goals.size());
          for (Visit goal : goals) {
            goal.features.write(out);
            out.writeByte(goal.fate.ordinal());
            out.writeInt(goal.effort);
            out.writeInt(goal.runs.size());
            for (Run run : goal.runs) {
              run.features.write(out);
              run.change.write(out);
              out.writeBoolean(run.isSafe);
              out.writeByte(run.result.ordinal());
              out.writeInt(run.micros);
            }
          }
        });
  }

  public static SearchRecord read(Path file) throws IOException {
    return FILE.read(file, in -> new SearchRecord(in.getInt(), list(in, SearchRecord::visit)));
  }

  private static Visit visit(ByteBuffer in) {
    return new Visit(
        Features.read(in), Fate.values()[in.get()], in.getInt(), list(in, SearchRecord::run));
  }

  private static Run run(ByteBuffer in) {
    return new Run(
        Features.read(in),
        Features.read(in),
        in.get() != 0,
        Result.values()[in.get()],
        in.getInt());
  }

  private static <T> List<T> list(ByteBuffer in, Function<ByteBuffer, T> element) {
    List<T> list = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      list.add(element.apply(in));
    }
    return list;
  }
}
