/**
 * The lemmas in scope, indexed by their statements, and the files that store them. Start at {@link
 * proxima.predict.premise.index.LemmaIndex}.
 */
package proxima.predict.premise.index;
