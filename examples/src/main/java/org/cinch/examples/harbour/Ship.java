package org.cinch.examples.harbour;

import java.util.List;

/**
 * A ship that needs a berth for some hours on end, between its arrival and its departure.
 *
 * @param number its position in the list of ships
 * @param costs what it costs to unload at each berth
 */
record Ship(int number, String name, int arrival, int departure, int hours, List<Integer> costs) {}
