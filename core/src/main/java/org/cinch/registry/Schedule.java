package org.cinch.registry;

/**
 * The depths at which a plugin runs.
 *
 * @param frequency every n-th depth; 0 for only the first, -1 for never
 * @param firstDepth where the counting starts
 */
public record Schedule(int frequency, int firstDepth) {
    public boolean includes(int depth) {
        return frequency > 0
                ? depth >= firstDepth && (depth - firstDepth) % frequency == 0
                : frequency == 0 && depth == firstDepth;
    }
}
