/**
 * Draws a goal or a definition as SVG, for {@code proxima graph}. Start at {@link
 * proxima.app.draw.GraphPicture}.
 */
package proxima.app.draw;
