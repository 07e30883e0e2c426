/** Writes SVG. Start at {@link proxima.support.svg.Svg}. */
package proxima.support.svg;
