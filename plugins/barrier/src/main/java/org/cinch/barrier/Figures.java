package org.cinch.barrier;

/** Numbers for the log. Loading and running a {@link java.util.Formatter} takes as long as a small solve. */
final class Figures {
    private static final double SMALLEST = 1e-99;

    private Figures() {}

    /** As {@code %.Ne}, for 1 to 15 decimals. */
    static String scientific(double number, int decimals) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        double magnitude = Math.abs(number) < SMALLEST ? 0 : Math.abs(number);
        int exponent = magnitude == 0 ? 0 : (int) Math.floor(Math.log10(magnitude));
        String digits = magnitude == 0
                ? "0".repeat(decimals + 1)
                : Long.toString(Math.round(magnitude * Math.pow(10, decimals - exponent)));
        exponent += digits.length() - decimals - 1;
        return (number < 0 ? "-" : "") + digits.charAt(0) + "." + digits.substring(1, decimals + 1)
                + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    /** Pads on the left, by at least one space. */
    static String right(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }
}
