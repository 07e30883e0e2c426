/** The Graph2Tac network, its inputs and its file. It knows neither Coq nor datasets. */
package proxima.network;
