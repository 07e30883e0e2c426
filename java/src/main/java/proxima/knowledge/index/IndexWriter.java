package proxima.knowledge.index;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.knowledge.features.Channel;
import proxima.knowledge.features.FeatureSet;
import proxima.knowledge.features.GoalFeatures;
import proxima.knowledge.features.LshSignature;

/** Lays steps out as {@link StepIndex} reads them. */
final class IndexWriter {
  private static final int LARGEST_COUNT = (1 << (Integer.SIZE - FeatureSet.BITS)) - 1;

  private final Int2IntOpenHashMap frequencies = new Int2IntOpenHashMap();
  private final IntArrayList signatures = new IntArrayList();
  private final IntArrayList records = new IntArrayList();
  private final IntArrayList pool = new IntArrayList();
  private final Object2IntOpenCustomHashMap<int[]> pooled =
      new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);

  void add(Wire.Proof proof) {
    Graph graph = Graph.of(proof.graph());
    GoalFeatures.Cache cache = new GoalFeatures.Cache();
    for (Wire.Step recorded : proof.steps()) {
      check(recorded, proof, graph);
      Sequent goal = new Sequent(graph, recorded.goal());
      GoalFeatures features = new GoalFeatures(goal, cache);
      int[] paths = LshSignature.of(features);
      for (Step step : Step.of(recorded, proof.words(), goal)) {
        add(step, goal, features);
        signatures.addElements(signatures.size(), paths);
      }
    }
  }

  private static void check(Wire.Step step, Wire.Proof proof, Graph graph) {
    boolean isSound = step.goal() >= 0 && step.goal() < graph.size();
    isSound = isSound && graph.label(step.goal()) == Wire.Label.GOAL;
    for (int word : step.words()) {
      isSound &= word >= 0 && word / 2 < proof.words().size();
    }
    if (!isSound) {
      throw new MalformedMessageException(
          "a step of " + proof.name() + " lacks its goal or a word");
    }
  }

  private void add(Step step, Sequent goal, GoalFeatures features) {
    IntArrayList record = new IntArrayList();
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      record.add(set(features.channel(channel)));
      for (int feature : features.channel(channel)) {
        frequencies.addTo(feature, 1);
      }
    }
    record.add(text(step.template().pattern()));
    record.add(step.template().key());
    record.add(step.extent().ordinal());
    record.add(step.arguments().size());
    for (RecordedArgument argument : step.arguments()) {
      int hypothesis =
          argument.kind() == RecordedArgument.Kind.HYPOTHESIS ? goal.find(argument.name()) : -1;
      record.add(argument.kind().ordinal());
      record.add(text(argument.name()));
      record.add(hypothesis < 0 ? 0 : set(features.type(hypothesis)));
      record.add(hypothesis < 0 ? 0 : set(features.role(hypothesis)));
    }
    records.add(share(record.toIntArray()));
  }

  private int set(int[] features) {
    int[] entry = new int[features.length + 1];
    entry[0] = features.length;
    System.arraycopy(features, 0, entry, 1, features.length);
    return share(entry);
  }

  private int text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int[] entry = new int[1 + (bytes.length + 3) / Integer.BYTES];
    entry[0] = bytes.length;
    for (int i = 0; i < bytes.length; i++) {
      entry[1 + i / Integer.BYTES] |= (bytes[i] & 0xFF) << (Byte.SIZE * (i % Integer.BYTES));
    }
    return share(entry);
  }

  private int share(int[] entry) {
    int at = pooled.getOrDefault(entry, -1);
    if (at < 0) {
      at = pool.size();
      pooled.put(entry, at);
      pool.addElements(at, entry);
    }
    return at;
  }

  byte[] finish() {
    IntArrayList counted = new IntArrayList();
    int[] features = frequencies.keySet().toIntArray();
    Arrays.sort(features);
    for (int feature : features) {
      for (int left = frequencies.get(feature); left > 0; left -= LARGEST_COUNT) {
        counted.add(feature | (Math.min(left, LARGEST_COUNT) << FeatureSet.BITS));
      }
    }
    int size = StepIndex.HEADER + counted.size() + signatures.size() + records.size() + pool.size();
    ByteBuffer bytes = ByteBuffer.allocate(size * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    IntBuffer words = bytes.asIntBuffer();
    words.put(records.size()).put(counted.size()).put(counted.elements(), 0, counted.size());
    for (int tree = 0; tree < LshSignature.TREES; tree++) {
      for (int step = 0; step < records.size(); step++) {
        words.put(signatures.getInt(step * LshSignature.TREES + tree));
      }
    }
    words.put(records.elements(), 0, records.size()).put(pool.elements(), 0, pool.size());
    return bytes.array();
  }
}
