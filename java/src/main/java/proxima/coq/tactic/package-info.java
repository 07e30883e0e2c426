/** A tactic as data: a template and its arguments. Start at {@link proxima.coq.tactic.Tactic}. */
package proxima.coq.tactic;
