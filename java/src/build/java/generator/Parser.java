package generator;

import generator.Schema.Constant;
import generator.Schema.Enumeration;
import generator.Schema.Field;
import generator.Schema.Kind;
import generator.Schema.Struct;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a schema with its layout. */
final class Parser {
  private static final Pattern HEADING = Pattern.compile("#.*|@0x\\w+;|");
  private static final Pattern CONSTANT =
      Pattern.compile("const (\\w+) @0x\\w+ :Int32 = (-?\\d+);");
  private static final Pattern ENUM = Pattern.compile("enum (\\w+) @0x\\w+ \\{");
  private static final Pattern ENUMERANT = Pattern.compile("(\\w+) @(\\d+);");
  private static final Pattern STRUCT =
      Pattern.compile("struct (\\w+) @0x\\w+ \\{ +# (\\d+) bytes, (\\d+) ptrs");
  private static final Pattern UNION = Pattern.compile("union \\{ +# tag bits \\[(\\d+), .*");
  private static final Pattern FIELD =
      Pattern.compile(
          "(\\w+) @\\d+ :(List\\()?(\\w+)\\)?; +# (?:bits|ptr)\\[(\\d+)(?:]|, \\d+\\))"
              + "(?:, union tag = (\\d+))?");

  private final String layout;
  private final Iterator<String> lines;
  private final Map<String, Struct> structs = new LinkedHashMap<>();

  Parser(String layout) {
    this.layout = layout;
    this.lines = layout.lines().map(String::strip).iterator();
  }

  Schema parse() {
    List<Constant> constants = new ArrayList<>();
    List<Enumeration> enums = new ArrayList<>();
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.startsWith("const ")) {
        Matcher constant = match(CONSTANT, line);
        constants.add(new Constant(constant.group(1), number(constant, 2)));
      } else if (line.startsWith("enum ")) {
        enums.add(enumeration(match(ENUM, line).group(1)));
      } else if (line.startsWith("struct ")) {
        Struct struct = struct(match(STRUCT, line));
        structs.put(struct.name(), struct);
      } else {
        match(HEADING, line);
      }
    }
    Set<Struct> ordered = new LinkedHashSet<>();
    structs.values().forEach(struct -> order(struct, new HashSet<>(), ordered));
    return new Schema(constants, enums, List.copyOf(ordered));
  }

  private Enumeration enumeration(String name) {
    Map<Integer, String> constants = new TreeMap<>();
    for (String line = lines.next(); !line.equals("}"); line = lines.next()) {
      Matcher enumerant = match(ENUMERANT, line);
      constants.put(number(enumerant, 2), enumerant.group(1));
    }
    return new Enumeration(name, List.copyOf(constants.values()));
  }

  private Struct struct(Matcher heading) {
    String name = heading.group(1);
    String line = lines.next();
    int tagPlace = Struct.NO_TAG;
    if (line.startsWith("union ")) {
      tagPlace = number(match(UNION, line), 1);
      line = lines.next();
    }
    List<Field> fields = new ArrayList<>();
    for (; !line.equals("}"); line = lines.next()) {
      fields.add(field(line));
    }
    if (fields.isEmpty()) {
      throw unsupported("struct " + name + " has no field");
    }
    Struct struct = new Struct(name, number(heading, 2) / 8, number(heading, 3), tagPlace, fields);
    if (struct.isUnion()) {
      checkUnion(struct);
    }
    return struct;
  }

  /** Java tells the cases of a union apart by their classes. */
  private void checkUnion(Struct union) {
    if (!lines.next().equals("}")) {
      throw unsupported("struct " + union.name() + " has fields beside its union");
    }
    Set<String> members = new HashSet<>();
    for (Field member : union.fields()) {
      if (member.kind() != Kind.STRUCT || !members.add(member.type())) {
        throw unsupported(union.name() + "." + member.name() + " is not a struct of its own");
      }
    }
  }

  private Field field(String line) {
    Matcher field = match(FIELD, line);
    String type = field.group(3);
    Kind kind = kind(type, line);
    if (field.group(2) != null) {
      kind =
          switch (kind) {
            case INT -> Kind.INTS;
            case TEXT -> Kind.TEXTS;
            case DATA -> Kind.DATA_LIST;
            case STRUCT -> Kind.STRUCTS;
            default -> throw unsupported(line);
          };
    }
    int tag = field.group(5) == null ? Struct.NO_TAG : number(field, 5);
    return new Field(field.group(1), kind, type, number(field, 4), tag);
  }

  private Kind kind(String type, String line) {
    return switch (type) {
      case "Bool" -> Kind.BOOL;
      case "Int32" -> Kind.INT;
      case "Text" -> Kind.TEXT;
      case "Data" -> Kind.DATA;
      default -> {
        if (layout.contains("\nenum " + type + " @")) {
          yield Kind.ENUM;
        } else if (layout.contains("\nstruct " + type + " @")) {
          yield Kind.STRUCT;
        }
        throw unsupported(line);
      }
    };
  }

  private void order(Struct struct, Set<Struct> holders, Set<Struct> ordered) {
    if (!holders.add(struct)) {
      throw unsupported("struct " + struct.name() + " holds itself");
    }
    for (Field field : struct.fields()) {
      Struct held = structs.get(field.type());
      if (held != null && struct.isUnion() && held.isUnion()) {
        throw unsupported(struct.name() + "." + field.name() + " is a union in a union");
      } else if (held != null) {
        order(held, holders, ordered);
      }
    }
    holders.remove(struct);
    ordered.add(struct);
  }

  private static Matcher match(Pattern pattern, String line) {
    Matcher matcher = pattern.matcher(line);
    if (!matcher.matches()) {
      throw unsupported(line);
    }
    return matcher;
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }

  private static Refusal unsupported(String what) {
    return new Refusal(
        """
        unsupported schema feature: %s
        Use Int32 constants, enums, and top-level structs that hold either one unnamed union of
        distinct structs, or fields without defaults: Bool, Int32, Text, Data, enums, structs,
        and lists of Int32, Text, Data or structs. Or extend the generator and both runtimes."""
            .formatted(what));
  }
}
