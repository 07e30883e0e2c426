/** Fills a project's admitted proofs. */
package proxima.prove;
