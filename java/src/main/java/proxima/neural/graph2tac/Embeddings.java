package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.torch.ComputeDevice;

/** A table of unit vectors, one in each row. */
public final class Embeddings {
  private final int width;
  private final FloatArrayList values;

  public Embeddings(int width) {
    this(width, new float[0]);
  }

  public Embeddings(int width, float[] values) {
    this.width = width;
    this.values = FloatArrayList.wrap(values);
  }

  public int width() {
    return width;
  }

  public int size() {
    return values.size() / width;
  }

  /**
   * Returns the rows one after the other, followed by spare room. The array is valid until a row is
   * added.
   */
  public float[] values() {
    return values.elements();
  }

  /** Adds a random row that depends only on the seed, which is a definition's structural hash. */
  public void addRandom(long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < width; i++) {
      values.add(random.nextFloat() - 0.5f);
    }
    normalise(size() - 1);
  }

  public void add(Embeddings other, int row) {
    values.addElements(values.size(), other.values(), row * width, width);
  }

  public void addAll(Embeddings other) {
    values.addElements(values.size(), other.values(), 0, other.size() * width);
  }

  public void set(int row, Embeddings other, int otherRow) {
    System.arraycopy(other.values(), otherRow * width, values(), row * width, width);
  }

  public void truncate(int size) {
    values.size(size * width);
  }

  public Embeddings select(IntArrayList rows) {
    Embeddings selected = new Embeddings(width, new float[rows.size() * width]);
    for (int i = 0; i < rows.size(); i++) {
      selected.set(i, this, rows.getInt(i));
    }
    return selected;
  }

  public void normalise(int row) {
    float factor = (float) (1 / Math.sqrt(similarity(row, row) + 1e-12));
    float[] all = values();
    for (int at = row * width; at < (row + 1) * width; at++) {
      all[at] *= factor;
    }
  }

  public float similarity(int row, int otherRow) {
    float[] all = values();
    float sum = 0;
    for (int i = 0; i < width; i++) {
      sum += all[row * width + i] * all[otherRow * width + i];
    }
    return sum;
  }

  public Tensor on(ComputeDevice device) {
    return device.floats(values(), size(), width);
  }
}
