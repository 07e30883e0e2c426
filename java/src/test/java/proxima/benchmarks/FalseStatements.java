package proxima.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code FalseStatements SEED COUNT FILE...} prints statements that differ from a true one in one
 * place, one on each line. Each file has the output of a {@code Search}, and gives an equal share.
 * A changed statement may still be true, or have no type.
 */
public final class FalseStatements {
  /** A word may be replaced by another of its group. The empty word drops a function. */
  private static final List<List<String>> GROUPS =
      List.of(
          List.of("+", "-", "*"),
          List.of("/", "mod"),
          List.of("<", "<=", "=", "<>", ">"),
          List.of("<?", "<=?", "=?"),
          List.of("/\\", "\\/"),
          List.of("->", "<->"),
          List.of("&&", "||"),
          List.of("true", "false"),
          List.of("0", "1", "2"),
          List.of("min", "max"),
          List.of("succ", "pred"),
          List.of("even", "odd"),
          List.of("land", "lor", "lxor"),
          List.of("gcd", "lcm"),
          List.of("firstn", "skipn"),
          List.of("rev", "tl", ""),
          List.of("negb", ""),
          List.of("S", "pred", ""),
          List.of("~", ""));

  private static final Pattern WORD = Pattern.compile("[\\w']+|[-+*/\\\\<>=?&|~]+");
  private static final Pattern IMPLICIT = Pattern.compile("[\\[{]([\\w' ]+ : [^\\]}|]*)[\\]}]");
  private static final Pattern BINDERS = Pattern.compile("([\\w' ]+) : ");
  private static final Pattern PREMISE = Pattern.compile("(?<=, |-> )[^,]*? -> ");
  private static final Pattern THEOREM = Pattern.compile("(?m)^\\S+:\\s+(forall .*)$");

  private FalseStatements() {}

  public static void main(String[] arguments) throws IOException {
    Random random = new Random(Long.parseLong(arguments[0]));
    int count = Integer.parseInt(arguments[1]);
    List<List<String>> libraries = new ArrayList<>();
    for (String file : Arrays.copyOfRange(arguments, 2, arguments.length)) {
      libraries.add(
          THEOREM
              .matcher(Files.readString(Path.of(file)))
              .results()
              .map(it -> IMPLICIT.matcher(it.group(1)).replaceAll("($1)"))
              .sorted()
              .toList());
    }
    Set<String> made = new LinkedHashSet<>();
    while (made.size() < count) {
      List<String> changes = changes(pick(libraries.get(made.size() % libraries.size()), random));
      if (!changes.isEmpty()) {
        made.add(pick(changes, random));
      }
    }
    made.forEach(System.out::println);
  }

  private static String pick(List<String> all, Random random) {
    return all.get(random.nextInt(all.size()));
  }

  /** Returns the statement with one word replaced or one premise dropped, in every way. */
  private static List<String> changes(String statement) {
    int body = statement.indexOf(',') + 1;
    List<List<String>> groups = new ArrayList<>(GROUPS);
    BINDERS
        .matcher(statement.substring("forall ".length(), Math.max(body, "forall ".length())))
        .results()
        .forEach(binders -> groups.add(List.of(binders.group(1).trim().split(" ", -1))));
    List<String> changes = new ArrayList<>();
    Matcher word = WORD.matcher(statement).region(body, statement.length());
    while (word.find()) {
      for (List<String> group : groups) {
        if (group.contains(word.group())) {
          group.stream()
              .filter(other -> !other.equals(word.group()))
              .forEach(other -> changes.add(replaced(statement, word, other)));
        }
      }
    }
    PREMISE.matcher(statement).results().forEach(it -> changes.add(replaced(statement, it, "")));
    return changes;
  }

  private static String replaced(String statement, MatchResult place, String text) {
    return statement.substring(0, place.start()) + text + statement.substring(place.end());
  }
}
