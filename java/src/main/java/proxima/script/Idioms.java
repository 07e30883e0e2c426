package proxima.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import proxima.script.Script.Admit;
import proxima.script.Script.Branches;
import proxima.script.Script.By;
import proxima.script.Script.Step;
import proxima.script.Script.Then;

/**
 * Writes a script as a person would: {@code t; a} for {@code t; [a | a]}, {@code by t} for {@code
 * t; done}, and one {@code intros} for several. A user's own notation can mislead it, so the result
 * must be checked.
 */
public final class Idioms {
  /** Only SSReflect has these, so they show that its {@code by} is loaded. */
  private static final Set<String> SSREFLECT = Set.of("have", "suff", "wlog", "congr");

  private static final Set<String> SHARED_VERBS = Set.of("move", "case", "elim", "apply", "split");

  private Idioms() {}

  public static Script of(Script script) {
    return closed(parts(script));
  }

  private static List<Script> parts(Script script) {
    List<Script> parts = new ArrayList<>();
    for (Script part : ScriptPrinter.flatParts(script)) {
      if (part instanceof Branches branches) {
        List<List<Script>> cases = branches.children().stream().map(Idioms::parts).toList();
        if (canShare(cases, branches.sharesEvars())) {
          cases.get(0).forEach(it -> append(it, parts));
        } else {
          parts.add(
              new Branches(cases.stream().map(Idioms::closed).toList(), branches.sharesEvars()));
        }
      } else {
        append(part, parts);
      }
    }
    return parts;
  }

  private static void append(Script part, List<Script> parts) {
    Step joined = parts.isEmpty() ? null : Introductions.join(parts.get(parts.size() - 1), part);
    if (joined == null) {
      parts.add(part);
    } else {
      parts.set(parts.size() - 1, joined);
    }
  }

  /**
   * Returns whether {@code t; [a | a]} means {@code t; a}. Brackets in {@code a} would count the
   * goals of all cases together, and {@code t; x; y} runs every {@code x} before any {@code y}. A
   * partial proof keeps an {@code admit} for each open case.
   */
  private static boolean canShare(List<List<Script>> cases, boolean sharesEvars) {
    List<Script> first = cases.get(0);
    String text = new Then(first).text();
    return cases.stream().allMatch(it -> new Then(it).text().equals(text))
        && first.stream().noneMatch(it -> it instanceof Admit || it.selectsGoals())
        && (!sharesEvars || first.size() == 1);
  }

  /** Finishes a sequence that nothing precedes or follows, as {@code by} takes in all that does. */
  private static Script closed(List<Script> parts) {
    List<Script> before = parts.subList(0, parts.size() - 1);
    boolean takesBy =
        parts.get(before.size()).text().equals("done")
            && before.stream().anyMatch(Idioms::isSsreflect);
    return takesBy
        ? new By("by", new Then(before))
        : parts.size() == 1 ? parts.get(0) : new Then(parts);
  }

  private static boolean isSsreflect(Script part) {
    String next = part.words().at(1);
    return SSREFLECT.contains(part.verb())
        || (part.verb().equals("rewrite") && next.startsWith("/"))
        || (SHARED_VERBS.contains(part.verb())
            && (next.startsWith("=>") || next.startsWith(":") || next.startsWith("/")));
  }
}
