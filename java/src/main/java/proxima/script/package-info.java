/** A proof as a tree of steps, and how to shorten and print it. Nothing here knows the search. */
package proxima.script;
