package proxima.neural.dataset;

import java.util.List;
/** The parts of a dataset's file, in their order there. Each is an array of 32-bit integers. */
enum Column {
  /** A node is the place of its row: label, closedness and arity; payload; children. */
  NODES,
  /** For each text, the number of its characters and then these. A text is that place. */
  TEXTS,
  /** {@link Dataset.Library}: name, role, loads, entries, lasting entries, steps. */
  LIBRARIES,
  /** Counted lists of integers: a library's loads, a step's tactic and arguments. */
  LISTS,
  /** One for each structural hash, in dependency order: hash (two), cluster, name, library. */
  DEFINITIONS,
  /** A name for a definition in a library: definition, from, until, proof, name. */
  ENTRIES,
  /** Goal, proof, whether it is held out, the whole tactic, its first piece. */
  STEPS,
  /** Pattern, arity, introduced names, uses. */
  TACTICS,
  /** How many definitions training sees. */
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
