package proxima.search.sharing;

import java.util.concurrent.atomic.AtomicLongArray;
import proxima.coq.graph.Hashing;

/**
 * One worker's view of which tactics the workers of a call have run on which goals. Whoever comes
 * to a tactic first claims it, and with it the goals that it leaves, so the work divides itself.
 *
 * <p>The table has a fixed size and forgets an entry whose place is needed, like a chess program's
 * transposition table. That costs only a repeated run.
 */
public final class Claims {
  /** A search that is alone owns every tactic. */
  public static final Claims NONE = new Claims(new AtomicLongArray(0), 0);

  public enum Status {
    OWN,
    /** Another worker runs it, or searches on from it. */
    TAKEN,
    FAILED_ELSEWHERE
  }

  private static final int ENTRIES = 1 << 19;

  // An entry is a hash, whose lowest bits have given way to a worker's number and a flag.
  private static final long WORKER = 0xFF;
  private static final long FAILED = 0x100;
  private static final long HASH = ~(WORKER | FAILED);

  private final AtomicLongArray table;
  private final int worker;

  private Claims(AtomicLongArray table, int worker) {
    this.table = table;
    this.worker = worker;
  }

  /** Makes an empty table, as worker 0 sees it. */
  public Claims() {
    this(new AtomicLongArray(ENTRIES), 0);
  }

  /** Returns another worker's view of the same table. */
  public Claims of(int other) {
    return new Claims(table, other);
  }

  /** Claims the tactic on the goals of this shape, unless another worker has. */
  public Status claim(long shape, String tactic) {
    if (table.length() == 0) {
      return Status.OWN;
    }
    long hash = hash(shape, tactic);
    long entry = table.updateAndGet(place(hash), old -> (old & HASH) == hash ? old : hash | worker);
    if ((entry & WORKER) == worker) {
      return Status.OWN;
    }
    return (entry & FAILED) == 0 ? Status.TAKEN : Status.FAILED_ELSEWHERE;
  }

  /** Tells the others that the tactic fails there. */
  public void failed(long shape, String tactic) {
    if (table.length() > 0) {
      long hash = hash(shape, tactic);
      table.set(place(hash), hash | FAILED | worker);
    }
  }

  private static long hash(long shape, String tactic) {
    return Hashing.mix(shape, tactic.hashCode()) & HASH;
  }

  private static int place(long hash) {
    return (int) (hash >>> Integer.SIZE) & (ENTRIES - 1);
  }
}
