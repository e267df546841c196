package org.cinch.state;

/**
 * Hears of an event at once. It may update its own state, subscribe, and wake items on its {@link Agenda}, but must
 * leave bound changes to its propagation.
 */
@FunctionalInterface
public interface Listener {
    /**
     * Handles an event.
     *
     * @param payload the number given when subscribing
     * @return whether to keep this subscription; a watch moves by subscribing elsewhere and returning false
     */
    boolean onEvent(Event event, int payload);
}
