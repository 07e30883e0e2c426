package proxima.neural.dataset;

import java.util.List;

/** The parts of a dataset's file, in their order there. Each is an array of 32-bit integers. */
enum Column {
  /**
   * Each node has a row with its label, closedness and arity, its payload and its children. A
   * node's number is the place of its row.
   */
  NODES,
  /** Each text has its length and then its characters. A text's number is that place. */
  TEXTS,
  /**
   * Each {@link Dataset.Library} has its name, role and loads, and the ranges of its entries and
   * steps.
   */
  LIBRARIES,
  /**
   * This holds lists that start with their length: a library's loads, or a step's tactic and
   * arguments.
   */
  LISTS,
  /**
   * Each definition has its structural hash in two words, its cluster, its name and its library.
   * They come in dependency order.
   */
  DEFINITIONS,
  /**
   * Each entry has its definition, the proofs from and until which it is in scope, its own proof
   * and its name.
   */
  ENTRIES,
  /**
   * Each step has its goal, its proof, whether it is held out, its whole tactic and its first
   * piece.
   */
  STEPS,
  /**
   * Each base tactic has its pattern, its arity, the number of names that it introduces, and its
   * uses.
   */
  TACTICS,
  /** This holds the number of definitions that training sees. */
  TOTALS,
  /** Since version 2: the lines of printed goals and the texts of tactics, stored as TEXTS are. */
  PRINTED,
  /** Since version 2: for each step, where its texts start in PRINTED_LISTS, or -1. */
  PRINTED_STEPS,
  /** Since version 2: counted lists of a step's tactic, its first piece, and its goal's lines. */
  PRINTED_LISTS;

  /** Returns the columns that a version of the format has. */
  static List<Column> inVersion(int version) {
    return List.of(values()).subList(0, version < 2 ? PRINTED.ordinal() : values().length);
  }
}
