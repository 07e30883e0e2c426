package proxima.search.script;

import java.util.List;

/** Short ways to write scripts in tests. */
final class Scripts {
  private Scripts() {}

  static Script step(String tactic, Script... branches) {
    return new Script(tactic, false, false, List.of(branches));
  }

  static Script swallowing(String tactic, Script... branches) {
    return new Script(tactic, true, false, List.of(branches));
  }

  static Script sharesEvars(String tactic, Script... branches) {
    return new Script(tactic, false, true, List.of(branches));
  }
}
