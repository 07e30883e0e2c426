/**
 * Reads a goal's terms together with what the definitions of their symbols say. Start at {@link
 * proxima.predict.terms.SymbolGraph}.
 */
package proxima.predict.terms;
