package proxima.search.agenda;

/**
 * A step on the path by which the search first came to a goal.
 *
 * @param agenda that of the goal on which the step ran
 */
record Origin(Agenda agenda, Offer step) {}
