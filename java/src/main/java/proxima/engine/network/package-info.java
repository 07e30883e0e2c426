/**
 * Loads the neural models in the background, and keeps their failures from ending a search. Start
 * at {@link proxima.engine.network.ModelLoader}.
 */
package proxima.engine.network;
