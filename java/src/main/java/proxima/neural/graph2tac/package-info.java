/**
 * The Graph2Tac network and its inputs. It knows neither Coq nor datasets. Start at {@link
 * proxima.neural.graph2tac.Graph2TacNetwork}.
 */
package proxima.neural.graph2tac;
