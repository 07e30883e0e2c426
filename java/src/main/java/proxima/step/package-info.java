/** A proof step as a template with arguments. */
package proxima.step;
