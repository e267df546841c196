package org.cinch.registry;

/**
 * The depths at which a plugin runs.
 *
 * @param frequency every n-th depth; 0 for only the root, -1 for never
 */
public record Schedule(int frequency) {
    public static final Schedule ALWAYS = new Schedule(1);

    public boolean includes(int depth) {
        return frequency > 0 ? depth % frequency == 0 : frequency == 0 && depth == 0;
    }
}
