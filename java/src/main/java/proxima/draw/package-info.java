/** Pictures, as SVG. */
package proxima.draw;
