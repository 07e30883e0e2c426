/**
 * Follows a script that is nearly right, and mends it. Start at {@link
 * proxima.search.follow.Follower}.
 */
package proxima.search.follow;
