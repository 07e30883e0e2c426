/**
 * Keeps the tactics that are still to be tried on each goal, and adapts their costs as others fail
 * or waste time. Start at {@link proxima.search.agenda.Agenda}.
 */
package proxima.search.agenda;
