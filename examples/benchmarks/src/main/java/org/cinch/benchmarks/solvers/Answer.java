package org.cinch.benchmarks.solvers;

import org.cinch.model.Sense;

/**
 * What a solver said of a model.
 *
 * @param objective the value of its best solution, or NaN without one
 * @param note the cause of a failure
 */
record Answer(Outcome outcome, double objective, double seconds, String note) {
    /** Solvers allow rows to be violated by about 1e-6, and that shows in their optima. */
    private static final double RELATIVE_TOLERANCE = 1e-5;

    static Answer failure(Outcome outcome, double seconds, String note) {
        return new Answer(outcome, Double.NaN, seconds, note);
    }

    /** Reads what {@link #toFields} wrote. */
    static Answer parse(String text) {
        String[] fields = text.split("\t", -1);
        if (fields.length != 4) {
            throw new IllegalArgumentException("expected a status, an objective, seconds and a note");
        }
        double objective = fields[1].isEmpty() ? Double.NaN : Double.parseDouble(fields[1]);
        return new Answer(Outcome.parse(fields[0]), objective, Double.parseDouble(fields[2]), fields[3]);
    }

    /** A text as one field of a line of tab-separated values. */
    static String field(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    String toFields() {
        return outcome + "\t" + (hasSolution() ? objective : "") + "\t" + seconds + "\t" + field(note);
    }

    boolean hasSolution() {
        return !Double.isNaN(objective);
    }

    /** Whether the two can't both be right. */
    boolean contradicts(Answer other, Sense sense) {
        return isRefutedBy(other, sense) || other.isRefutedBy(this, sense);
    }

    private boolean isRefutedBy(Answer other, Sense sense) {
        return switch (outcome) {
            case OPTIMAL -> other.outcome == Outcome.UNBOUNDED || isBeatenBy(other.objective, sense);
            case INFEASIBLE -> other.outcome == Outcome.UNBOUNDED || other.hasSolution();
            case INFEASIBLE_OR_UNBOUNDED -> other.outcome == Outcome.OPTIMAL;
            default -> false;
        };
    }

    private boolean isBeatenBy(double value, Sense sense) {
        double gain = sense == Sense.MINIMIZE ? objective - value : value - objective;
        return gain > RELATIVE_TOLERANCE * Math.max(1, Math.abs(objective));
    }
}
