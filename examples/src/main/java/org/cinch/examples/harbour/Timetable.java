package org.cinch.examples.harbour;

import java.util.ArrayList;
import java.util.List;

/** Says whether one berth can serve some ships, one after another. It knows nothing of Cinch. */
final class Timetable {
    private Timetable() {}

    static boolean exists(List<Ship> ships) {
        return existsFrom(0, ships);
    }

    static boolean exists(List<Ship> ships, Ship oneMore) {
        List<Ship> all = new ArrayList<>(ships);
        all.add(oneMore);
        return exists(all);
    }

    /** Of ships that have no timetable, some that still have none, but would if any one of them were left out. */
    static List<Ship> clash(List<Ship> ships) {
        List<Ship> clash = ships;
        for (Ship ship : ships) {
            List<Ship> fewer = without(clash, ship);
            clash = exists(fewer) ? clash : fewer;
        }
        return clash;
    }

    /** Tries each ship as the next. That is quick for the handful that a berth serves in a day or two. */
    private static boolean existsFrom(int hour, List<Ship> waiting) {
        for (Ship ship : waiting) {
            if (end(ship, hour) > ship.departure()) {
                return false;
            }
        }
        return waiting.isEmpty()
                || waiting.stream().anyMatch(next -> existsFrom(end(next, hour), without(waiting, next)));
    }

    private static int end(Ship ship, int berthFreeAt) {
        return Math.max(berthFreeAt, ship.arrival()) + ship.hours();
    }

    private static List<Ship> without(List<Ship> ships, Ship gone) {
        List<Ship> rest = new ArrayList<>(ships);
        rest.remove(gone);
        return rest;
    }
}
