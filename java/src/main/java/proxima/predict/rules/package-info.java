/**
 * The generators that are written by hand and need no learnt proof. Start at {@link
 * proxima.predict.rules.StructuralRules}.
 */
package proxima.predict.rules;
