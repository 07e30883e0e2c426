package proxima.neural.ranker;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Hashing;

/**
 * A sparse vector. A feature is known by the hash of its name, and its value is mostly 1 or near
 * it. Models store these hashes, so a feature that changes its meaning must change its name.
 */
public final class Features {
  public static final Features NONE = new Features(new int[0]);

  private static final int MOST_FEATURES = 4096;

  /** Each feature is followed by the bits of its value. A search holds very many of these. */
  private final int[] words;

  private Features(int[] words) {
    this.words = words;
  }

  /** Collects features. One that is added twice counts twice. */
  public static final class Builder {
    private int[] words = new int[32];
    private int length;

    public void add(int feature, double value) {
      if (value != 0) {
        makeRoom(2);
        words[length++] = feature;
        words[length++] = Float.floatToRawIntBits((float) value);
      }
    }

    public void add(String name, double value) {
      add(name.hashCode(), value);
    }

    public void flag(String name, boolean holds) {
      add(name, holds ? 1 : 0);
    }

    /** Adds a count, {@link #scaled}. */
    public void count(String name, double count) {
      add(name, scaled(count));
    }

    /** Adds the feature that stands for one of several cases. */
    public void choice(String name, int which) {
      add(of(name, which), 1);
    }

    public void choice(String name, String which) {
      choice(name, which.hashCode());
    }

    public void addAll(Features more) {
      makeRoom(more.words.length);
      System.arraycopy(more.words, 0, words, length, more.words.length);
      length += more.words.length;
    }

    private void makeRoom(int more) {
      if (length + more > words.length) {
        words = Arrays.copyOf(words, 2 * (length + more));
      }
    }

    public Features build() {
      return new Features(Arrays.copyOf(words, length));
    }
  }

  /** Returns the logarithm of a count, scaled so that some twenty make 1. */
  public static double scaled(double count) {
    return count == 0 ? 0 : Math.log(1 + count) / 3;
  }

  /** Returns the feature for one case of a choice. */
  public static int of(String name, int which) {
    return (int) Hashing.mix(name.hashCode(), which);
  }

  public int size() {
    return words.length / 2;
  }

  public int feature(int place) {
    return words[2 * place];
  }

  public float value(int place) {
    return Float.intBitsToFloat(words[2 * place + 1]);
  }

  public Features plus(Features more) {
    if (words.length == 0 || more.words.length == 0) {
      return words.length == 0 ? more : this;
    }
    int[] both = Arrays.copyOf(words, words.length + more.words.length);
    System.arraycopy(more.words, 0, both, words.length, more.words.length);
    return new Features(both);
  }

  void write(DataOutput out) throws IOException {
    int size = Math.min(size(), MOST_FEATURES);
    out.writeShort(size);
    ByteBuffer bytes = ByteBuffer.allocate(2 * size * Integer.BYTES);
    bytes.asIntBuffer().put(words, 0, 2 * size);
    out.write(bytes.array());
  }

  static Features read(ByteBuffer in) {
    int[] words = new int[2 * Short.toUnsignedInt(in.getShort())];
    for (int i = 0; i < words.length; i++) {
      words[i] = in.getInt();
    }
    return new Features(words);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Features features && Arrays.equals(words, features.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
