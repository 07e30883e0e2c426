package proxima.search.tidy;

import proxima.script.Script;

/** Decides whether an edited script is still a proof. */
public interface ScriptChecker {
  boolean accepts(Script script);

  boolean hasTime();
}
