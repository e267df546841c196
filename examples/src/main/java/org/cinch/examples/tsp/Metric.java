package org.cinch.examples.tsp;

/** TSPLIB's ways to get a whole distance from the coordinates of two cities (Reinelt, TSPLIB 95, section 2). */
enum Metric {
    EUC_2D,
    CEIL_2D,
    MAN_2D,
    MAX_2D,
    ATT,
    GEO;

    /** The format fixes these two values, and the published optima depend on them. */
    private static final double PI = 3.141592;

    private static final double EARTH_RADIUS = 6378.388;

    double distance(double[] from, double[] to) {
        double across = Math.abs(from[0] - to[0]);
        double down = Math.abs(from[1] - to[1]);
        double squared = across * across + down * down;
        return switch (this) {
            case EUC_2D -> Math.floor(Math.sqrt(squared) + 0.5);
            case CEIL_2D -> Math.ceil(Math.sqrt(squared));
            case MAN_2D -> Math.floor(across + down + 0.5);
            case MAX_2D -> Math.floor(Math.max(across, down) + 0.5);
            case ATT -> Math.ceil(Math.sqrt(squared / 10));
            case GEO -> Math.floor(EARTH_RADIUS * angle(from, to) + 1);
        };
    }

    /** The angle between two places on a sphere, by the spherical law of cosines. */
    private static double angle(double[] from, double[] to) {
        double cosine = Math.sin(radians(from[0])) * Math.sin(radians(to[0]))
                + Math.cos(radians(from[0])) * Math.cos(radians(to[0])) * Math.cos(radians(from[1]) - radians(to[1]));
        return Math.acos(Math.max(-1, Math.min(1, cosine)));
    }

    /** A coordinate has degrees before its point, and minutes after it. */
    private static double radians(double coordinate) {
        int degrees = (int) coordinate;
        return PI * (degrees + (coordinate - degrees) * 100 / 60) / 180;
    }
}
