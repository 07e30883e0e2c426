/** Coq's terms, goals and definitions as one shared graph. */
package proxima.graph;
