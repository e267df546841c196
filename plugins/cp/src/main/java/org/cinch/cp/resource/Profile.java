package org.cinch.cp.resource;

/**
 * What the compulsory parts of a resource's tasks take of it over time. Only the segments with some load are kept, and
 * none reaches across the beginning or the end of a compulsory part.
 */
final class Profile {
    final double[] begin;
    final double[] end;
    final double[] height;
    int size;

    /** The greatest height. */
    double peak;

    Profile(int taskCount) {
        begin = new double[2 * taskCount];
        end = new double[2 * taskCount];
        height = new double[2 * taskCount];
    }

    void build(TaskBounds bounds) {
        int[] rising = bounds.byLatestStart();
        int[] falling = bounds.byEarliestEnd();
        size = 0;
        peak = 0;
        double load = 0;
        double since = 0;
        int nextRising = 0;
        for (int ending : falling) {
            if (!bounds.hasCompulsoryPart(ending)) {
                continue;
            }
            double time = bounds.earliestEnd[ending];
            for (; nextRising < rising.length && bounds.latestStart[rising[nextRising]] < time; nextRising++) {
                int starting = rising[nextRising];
                if (bounds.hasCompulsoryPart(starting)) {
                    add(since, bounds.latestStart[starting], load);
                    since = bounds.latestStart[starting];
                    load += bounds.demand[starting];
                }
            }
            add(since, time, load);
            since = time;
            load -= bounds.demand[ending];
        }
    }

    /** Becomes another profile with time reversed. */
    void reverse(Profile other) {
        size = other.size;
        peak = other.peak;
        for (int segment = 0; segment < size; segment++) {
            int opposite = size - 1 - segment;
            begin[segment] = -other.end[opposite];
            end[segment] = -other.begin[opposite];
            height[segment] = other.height[opposite];
        }
    }

    /** The first segment that ends after a time, or {@link #size}. */
    int firstEndingAfter(double time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end[middle] > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private void add(double from, double to, double load) {
        if (load > 0 && from < to) {
            begin[size] = from;
            end[size] = to;
            height[size++] = load;
            peak = Math.max(peak, load);
        }
    }
}
