import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * Generates the Java or OCaml accessors of a Cap'n Proto schema.
 *
 * <p>Every offset and tag comes from {@code capnp compile -ocapnp}, which echoes the schema with
 * its layout in comments. This is one file so that Java's source launcher runs it unbuilt.
 */
public final class WireGenerator {
  private WireGenerator() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try {
      if (arguments.length != 3 || !Set.of("java", "ocaml").contains(arguments[0])) {
        throw new Refusal("usage: java WireGenerator.java (java|ocaml) SCHEMA OUTDIR");
      }
      Schema schema = new Parser(layout(Path.of(arguments[1]))).parse();
      Path folder = Path.of(arguments[2]);
      if (arguments[0].equals("java")) {
        write(folder.resolve("proxima/wire/Wire.java"), new JavaSource(schema).text());
      } else {
        write(folder.resolve("wire.ml"), new OCamlSource(schema).implementation());
        write(folder.resolve("wire.mli"), new OCamlSource(schema).signature());
      }
    } catch (Refusal refusal) {
      System.err.println("WireGenerator: " + refusal.getMessage());
      System.exit(1);
    }
  }

  private static String layout(Path schema) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("capnp", "compile", "-ocapnp", schema.getFileName().toString())
            .directory(schema.toAbsolutePath().getParent().toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().remove("PWD"); // capnp warns when it is stale
    Process capnp;
    try {
      capnp = command.start();
    } catch (IOException e) {
      throw new Refusal("cannot run capnp (Debian's package is capnproto): " + e.getMessage());
    }
    String layout = new String(capnp.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (capnp.waitFor() != 0) {
      throw new Refusal("capnp refused " + schema + "; correct the error above");
    }
    return layout;
  }

  /** Leaves an unchanged file alone, so that nothing is recompiled for it. */
  private static void write(Path file, String text) throws IOException {
    if (Files.exists(file) && Files.readString(file).equals(text)) {
      return;
    }
    Files.createDirectories(file.toAbsolutePath().getParent());
    Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".tmp"), text);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static String snake(String name) {
    return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  private static String capital(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static <T> String each(List<T> items, String separator, Function<T, String> text) {
    return items.stream().map(text).collect(joining(separator));
  }

  private static final class Refusal extends RuntimeException {
    Refusal(String message) {
      super(message);
    }
  }

  /** A field's type. Both runtimes name their accessors after these. */
  private enum Kind {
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
  private record Field(String name, Kind kind, String type, int place, int tag) {}

  /** A record, or a union if it has a tag. */
  private record Struct(String name, int words, int pointers, int tagPlace, List<Field> fields) {
    static final int NO_TAG = -1;

    boolean isUnion() {
      return tagPlace != NO_TAG;
    }
  }

  private record Enumeration(String name, List<String> constants) {}

  private record Constant(String name, int value) {}

  /** Each struct comes after those that it holds. */
  private record Schema(List<Constant> constants, List<Enumeration> enums, List<Struct> structs) {}

  private static final class Parser {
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
      Struct struct =
          new Struct(name, number(heading, 2) / 8, number(heading, 3), tagPlace, fields);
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

  /** Writes no lambdas: each would cost the engine start-up time. */
  private record JavaSource(Schema schema) {
    String text() {
      String members =
          each(schema.constants(), "", JavaSource::constant)
              + each(schema.enums(), "", JavaSource::enumeration)
              + each(schema.structs(), "", this::struct);
      return """
          // Generated by WireGenerator. Edit the schema instead.
          package proxima.wire;

          import java.util.List;

          /** The schema's messages. A record shares its arrays: do not change them. */
          @javax.annotation.processing.Generated("WireGenerator")
          public final class Wire {
            private Wire() {}

          %s}
          """
          .formatted(members.indent(2).replaceAll("(?m) +$", ""));
    }

    private static String constant(Constant constant) {
      return "public static final int %s = %s;\n"
          .formatted(upper(constant.name()), constant.value());
    }

    private static String enumeration(Enumeration enumeration) {
      return "\npublic enum %s {\n  %s\n}\n"
          .formatted(enumeration.name(), each(enumeration.constants(), ",\n  ", JavaSource::upper));
    }

    private String struct(Struct struct) {
      return (struct.isUnion() ? union(struct) : record(struct))
          + framing(struct)
          + (isListed(struct) ? list(struct) : "");
    }

    private String record(Struct struct) {
      List<Field> fields = struct.fields();
      List<Struct> unions =
          schema.structs().stream()
              .filter(u -> u.isUnion() && holds(u, Kind.STRUCT, struct))
              .toList();
      List<Field> lists = fields.stream().filter(f -> type(f).startsWith("List<")).toList();
      String copies = each(lists, "", f -> "    %1$s = List.copyOf(%1$s);\n".formatted(name(f)));
      return """

          public record %1$s(%2$s)%3$s {%4$s}

          private static void write%1$s(FieldWriter out, %1$s value) {
            %5$s
          }

          private static %1$s read%1$s(FieldReader in) {
            return new %1$s(
                %6$s);
          }
          """
          .formatted(
              struct.name(),
              each(fields, ", ", f -> type(f) + " " + name(f)),
              unions.isEmpty() ? "" : " implements " + each(unions, ", ", Struct::name),
              lists.isEmpty() ? "" : "\n  public %s {\n%s  }\n".formatted(struct.name(), copies),
              each(fields, "\n  ", f -> write(f, "value." + name(f) + "()")),
              each(fields, ",\n      ", JavaSource::read));
    }

    private String union(Struct union) {
      List<Field> members = union.fields();
      Function<Field, String> writeMember =
          f ->
              "if (value instanceof %s member) {\n    out.setTag(%s, %s);\n    %s\n  }"
                  .formatted(f.type(), union.tagPlace(), f.tag(), write(f, "member"));
      return """

          public sealed interface %1$s permits %2$s {}

          private static void write%1$s(FieldWriter out, %1$s value) {
            %3$s
          }

          private static %1$s read%1$s(FieldReader in) {
            int tag = in.getTag(%4$s);
            return switch (tag) {
              %5$s
              default -> throw new MalformedMessageException("%1$s has no case " + tag);
            };
          }
          """
          .formatted(
              union.name(),
              each(members, ", ", Field::type),
              each(members, " else ", writeMember),
              union.tagPlace(),
              each(members, "\n    ", f -> "case %s -> %s;".formatted(f.tag(), read(f))));
    }

    private static String framing(Struct struct) {
      return """

          public static byte[] encode%1$s(%1$s value) {
            org.capnproto.MessageBuilder message = new org.capnproto.MessageBuilder();
            write%1$s(FieldWriter.root(message, %2$s, %3$s), value);
            return Frames.join(message.getSegmentsForOutput());
          }

          public static %1$s decode%1$s(byte[] frame) {
            try {
              return read%1$s(FieldReader.root(frame));
            } catch (RuntimeException e) {
              throw MalformedMessageException.whileReading("%1$s", e);
            }
          }
          """
          .formatted(struct.name(), struct.words(), struct.pointers());
    }

    private static String list(Struct struct) {
      return """

          private static void writeEach%1$s(FieldWriter out, int pointer, List<%1$s> values) {
            FieldWriter[] elements = out.initStructs(pointer, values.size(), %2$s, %3$s);
            for (int i = 0; i < elements.length; i++) {
              write%1$s(elements[i], values.get(i));
            }
          }

          private static List<%1$s> readEach%1$s(FieldReader[] elements) {
            %1$s[] values = new %1$s[elements.length];
            for (int i = 0; i < values.length; i++) {
              values[i] = read%1$s(elements[i]);
            }
            return List.of(values);
          }
          """
          .formatted(struct.name(), struct.words(), struct.pointers());
    }

    private String write(Field field, String value) {
      String type = field.type();
      return switch (field.kind()) {
        case ENUM -> "out.setTag(%s, %s.ordinal());".formatted(field.place(), value);
        case STRUCTS -> "writeEach%s(out, %s, %s);".formatted(type, field.place(), value);
        case STRUCT -> {
          Struct held =
              schema.structs().stream().filter(s -> s.name().equals(type)).findAny().orElseThrow();
          yield "write%s(out.initStruct(%s, %s, %s), %s);"
              .formatted(type, field.place(), held.words(), held.pointers(), value);
        }
        default -> "out.set%s(%s, %s);".formatted(accessor(field), field.place(), value);
      };
    }

    private static String read(Field field) {
      return switch (field.kind()) {
        case ENUM -> "in.getEnum(%s, %s.values())".formatted(field.place(), field.type());
        case STRUCT -> "read%s(in.getStruct(%s))".formatted(field.type(), field.place());
        case STRUCTS -> "readEach%s(in.getStructs(%s))".formatted(field.type(), field.place());
        default -> "in.get%s(%s)".formatted(accessor(field), field.place());
      };
    }

    private static String type(Field field) {
      return switch (field.kind()) {
        case BOOL -> "boolean";
        case INT -> "int";
        case TEXT -> "String";
        case DATA -> "byte[]";
        case ENUM, STRUCT -> field.type();
        case INTS -> "int[]";
        case TEXTS -> "List<String>";
        case DATA_LIST -> "List<byte[]>";
        case STRUCTS -> "List<" + field.type() + ">";
      };
    }

    private boolean isListed(Struct struct) {
      return schema.structs().stream().anyMatch(holder -> holds(holder, Kind.STRUCTS, struct));
    }

    private static boolean holds(Struct holder, Kind kind, Struct held) {
      return holder.fields().stream()
          .anyMatch(f -> f.kind() == kind && f.type().equals(held.name()));
    }

    private static String accessor(Field field) {
      String[] words = field.kind().name().toLowerCase(Locale.ROOT).split("_");
      return each(List.of(words), "", WireGenerator::capital);
    }

    private static String name(Field field) {
      return SourceVersion.isKeyword(field.name()) ? field.name() + "_" : field.name();
    }

    private static String upper(String name) {
      return snake(name).toUpperCase(Locale.ROOT);
    }
  }

  private record OCamlSource(Schema schema) {
    private static final String HEADING =
        "(* Generated by WireGenerator. Edit the schema instead. *)\n\n";
    private static final Set<String> KEYWORDS =
        Set.of(
            """
            and as assert asr begin class constraint do done downto effect else end exception
            external false for fun function functor if in include inherit initializer land lazy let
            lor lsl lsr lxor match method mod module mutable new nonrec object of open or private
            rec sig struct then to true try type val virtual when while with"""
                .split("\\s"));

    String signature() {
      Function<Enumeration, String> enumeration =
          e ->
              """

              module %s : sig
                type t = %s
                val to_int : t -> int
                val of_int : int -> t
              end
              """
                  .formatted(e.name(), definition(e));
      Function<Struct, String> struct =
          s ->
              """

              module %s : sig
                type t = %s
                val encode : t -> string
                val decode : string -> t
              end
              """
                  .formatted(s.name(), definition(s));
      return HEADING
          + each(schema.constants(), "", c -> "val %s : int\n".formatted(name(c.name())))
          + each(schema.enums(), "", enumeration)
          + each(schema.structs(), "", struct);
    }

    String implementation() {
      return HEADING
          + each(schema.constants(), "", c -> "let %s = %s\n".formatted(name(c.name()), c.value()))
          + each(schema.enums(), "", OCamlSource::enumeration)
          + each(schema.structs(), "", OCamlSource::struct);
    }

    private static String enumeration(Enumeration enumeration) {
      List<String> constants = enumeration.constants();
      return """

          module %1$s = struct
            type t = %2$s
            let to_int = function%3$s
            let of_int = function%4$s
              | tag -> Capnp.unknown_tag "%1$s" tag
          end
          """
          .formatted(
              enumeration.name(),
              definition(enumeration),
              each(constants, "", c -> "\n    | " + capital(c) + " -> " + constants.indexOf(c)),
              each(constants, "", c -> "\n    | " + constants.indexOf(c) + " -> " + capital(c)));
    }

    private static String struct(Struct struct) {
      return """

          module %s = struct
            type t = %s
            let write out (value : t) =
              %s
            let read input : t =
              %s
            let codec = { Capnp.data_words = %s; pointer_count = %s; write; read }
            let encode value = Capnp.encode codec value
            let decode frame = Capnp.decode codec frame
          end
          """
          .formatted(
              struct.name(),
              definition(struct),
              struct.isUnion() ? writeUnion(struct) : writeRecord(struct),
              struct.isUnion() ? readUnion(struct) : readRecord(struct),
              struct.words(),
              struct.pointers());
    }

    private static String writeRecord(Struct struct) {
      return each(struct.fields(), ";\n    ", f -> write(f, "value." + name(f.name())));
    }

    private static String readRecord(Struct struct) {
      return "{ "
          + each(struct.fields(), ";\n      ", f -> name(f.name()) + " = " + read(f))
          + " }";
    }

    private static String writeUnion(Struct union) {
      Function<Field, String> member =
          f ->
              "\n    | %s member -> Capnp.set_tag out %s %s; %s"
                  .formatted(capital(f.name()), union.tagPlace(), f.tag(), write(f, "member"));
      return "match value with" + each(union.fields(), "", member);
    }

    private static String readUnion(Struct union) {
      Function<Field, String> member =
          f -> "\n    | %s -> %s (%s)".formatted(f.tag(), capital(f.name()), read(f));
      return "match Capnp.get_tag input %s with%s\n    | tag -> Capnp.unknown_tag \"%s\" tag"
          .formatted(union.tagPlace(), each(union.fields(), "", member), union.name());
    }

    private static String write(Field field, String value) {
      return field.kind() == Kind.ENUM
          ? "Capnp.set_tag out %s (%s.to_int %s)".formatted(field.place(), field.type(), value)
          : "Capnp.set_%s out %s %s".formatted(accessor(field), field.place(), value);
    }

    private static String read(Field field) {
      return field.kind() == Kind.ENUM
          ? "%s.of_int (Capnp.get_tag input %s)".formatted(field.type(), field.place())
          : "Capnp.get_%s input %s".formatted(accessor(field), field.place());
    }

    private static String accessor(Field field) {
      boolean needsCodec = field.kind() == Kind.STRUCT || field.kind() == Kind.STRUCTS;
      return field.kind().name().toLowerCase(Locale.ROOT)
          + (needsCodec ? " " + field.type() + ".codec" : "");
    }

    private static String definition(Enumeration enumeration) {
      return each(enumeration.constants(), " | ", WireGenerator::capital);
    }

    private static String definition(Struct struct) {
      return struct.isUnion()
          ? each(struct.fields(), " | ", f -> capital(f.name()) + " of " + type(f))
          : "{ " + each(struct.fields(), "; ", f -> name(f.name()) + " : " + type(f)) + " }";
    }

    private static String type(Field field) {
      return switch (field.kind()) {
        case BOOL -> "bool";
        case INT -> "int";
        case TEXT, DATA -> "string";
        case ENUM, STRUCT -> field.type() + ".t";
        case INTS -> "int array";
        case TEXTS, DATA_LIST -> "string list";
        case STRUCTS -> field.type() + ".t list";
      };
    }

    private static String name(String name) {
      return KEYWORDS.contains(name) ? name + "_" : snake(name);
    }
  }
}
