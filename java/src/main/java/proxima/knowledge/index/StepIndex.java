package proxima.knowledge.index;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.coq.tactic.Template;
import proxima.knowledge.features.Channel;
import proxima.knowledge.features.FeatureSet;
import proxima.knowledge.features.LshSignature;

/**
 * The steps of one library or one proof, read in place. The index is little-endian 32-bit words:
 *
 * <ol>
 *   <li>the number of steps, and the number of frequencies;
 *   <li>the frequencies: a feature in the low bits, and above it in how many steps it occurs;
 *   <li>for each tree, each step's {@link LshSignature};
 *   <li>for each step, where its record lies in the pool;
 *   <li>the pool of records, feature sets and texts. A set or a text starts with its length.
 * </ol>
 *
 * A record is a set for each channel, the pattern, its key, the extent, the number of arguments,
 * and for each argument its kind, its name, and the sets of its type and role.
 */
public final class StepIndex {
  /** Receives a feature and the number of steps that have it. */
  public interface Counter {
    void add(int feature, int steps);
  }

  static final int HEADER = 2;

  private static final RecordedArgument.Kind[] KINDS = RecordedArgument.Kind.values();
  private static final Step.Extent[] EXTENTS = Step.Extent.values();
  private static final int[] NO_FEATURES = {};

  private final String source;
  private final ByteBuffer bytes;
  private final IntBuffer words;
  private final int size;
  private final int signatures;
  private final int records;
  private final int pool;

  public StepIndex(String source, ByteBuffer index) {
    this.source = source;
    bytes = index.slice().order(ByteOrder.LITTLE_ENDIAN);
    words = bytes.asIntBuffer();
    size = words.get(0);
    signatures = HEADER + words.get(1);
    records = signatures + LshSignature.TREES * size;
    pool = records + size;
  }

  public String source() {
    return source;
  }

  public int size() {
    return size;
  }

  void forEachFrequency(Counter counter) {
    int[] entries = new int[signatures - HEADER];
    words.get(HEADER, entries);
    for (int entry : entries) {
      counter.add(entry & (FeatureSet.COUNT - 1), entry >>> FeatureSet.BITS);
    }
  }

  public void copySignatures(int tree, int[] into, int at) {
    words.get(signatures + tree * size, into, at, size);
  }

  /**
   * Returns a handle for the features of a step's goal in each channel. Equal sets in one index
   * have one handle.
   */
  public int[] sets(int step) {
    int[] sets = new int[Channel.COUNT];
    words.get(pool + words.get(records + step), sets);
    return sets;
  }

  public int[] features(int set) {
    int[] features = new int[words.get(pool + set)];
    words.get(pool + set + 1, features);
    return features;
  }

  private String text(int at) {
    byte[] text = new byte[words.get(pool + at)];
    bytes.get((pool + at + 1) * Integer.BYTES, text);
    return new String(text, StandardCharsets.UTF_8);
  }

  /** Adds the number of whole tactics that name each global. */
  void countCitations(Object2IntOpenHashMap<String> counts) {
    Int2IntOpenHashMap byText = new Int2IntOpenHashMap();
    for (int step = 0; step < size; step++) {
      int at = pool + words.get(records + step) + Channel.COUNT + 2;
      boolean isWhole = words.get(at++) <= Step.Extent.CLOSER.ordinal();
      for (int left = words.get(at++); isWhole && left > 0; left--, at += 4) {
        if (KINDS[words.get(at)] == RecordedArgument.Kind.GLOBAL) {
          byText.addTo(words.get(at + 1), 1);
        }
      }
    }
    for (Int2IntMap.Entry entry : byText.int2IntEntrySet()) {
      counts.addTo(text(entry.getIntKey()), entry.getIntValue());
    }
  }

  public LearntStep example(int step) {
    int at = pool + words.get(records + step) + Channel.COUNT;
    Template template = new Template(text(words.get(at++)), words.get(at++));
    Step.Extent extent = EXTENTS[words.get(at++)];
    List<LearntStep.Slot> uses = new ArrayList<>();
    for (int left = words.get(at++); left > 0; left--, at += 4) {
      RecordedArgument argument =
          new RecordedArgument(KINDS[words.get(at)], text(words.get(at + 1)));
      uses.add(
          argument.kind() == RecordedArgument.Kind.HYPOTHESIS
              ? new LearntStep.Slot(
                  argument, features(words.get(at + 2)), features(words.get(at + 3)))
              : new LearntStep.Slot(argument, NO_FEATURES, NO_FEATURES));
    }
    return new LearntStep(template, uses, extent, source);
  }
}
