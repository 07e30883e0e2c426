package generator;

import java.util.List;

/** Each struct comes after those that it holds. */
record Schema(List<Constant> constants, List<Enumeration> enums, List<Struct> structs) {
  /** A field's type. Both runtimes name their accessors after these. */
  enum Kind {
    BOOL,
    INT,
    ENUM,
    TEXT,
    DATA,
    STRUCT,
    INTS,
    TEXTS,
    DATA_LIST,
    STRUCTS
  }

  /**
   * @param type the enum or struct that the kind refers to, if any
   * @param place the offset in bits, or the pointer's index
   * @param tag which case of its union the field is
   */
  record Field(String name, Kind kind, String type, int place, int tag) {}

  /** A record, or a union if it has a tag. */
  record Struct(String name, int words, int pointers, int tagPlace, List<Field> fields) {
    static final int NO_TAG = -1;

    boolean isUnion() {
      return tagPlace != NO_TAG;
    }
  }

  record Enumeration(String name, List<String> constants) {}

  record Constant(String name, int value) {}
}
