package org.cinch.examples.tsp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads symmetric TSPLIB files. The kernel has already dealt with compression, encodings and line ends. */
public final class TsplibReader implements ModelReader {
    private static final Pattern WORD = Pattern.compile("[^\\s:]+");

    /** The model has a variable for each pair of cities. */
    private static final int MOST_CITIES = 2000;

    @Override
    public List<String> extensions() {
        return List.of("tsp");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        Map<String, String> header = new HashMap<>();
        double[][] distance = null;
        Words words = new Words(source);
        while (words.hasNext()) {
            String keyword = words.next().toUpperCase(Locale.ROOT);
            switch (keyword) {
                case "NAME",
                        "COMMENT",
                        "TYPE",
                        "DIMENSION",
                        "EDGE_WEIGHT_TYPE",
                        "EDGE_WEIGHT_FORMAT",
                        "NODE_COORD_TYPE",
                        "DISPLAY_DATA_TYPE",
                        "EOF" -> header.put(keyword, words.firstOfRest().toUpperCase(Locale.ROOT));
                case "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION" -> {
                    double[][] places = places(words, cities(header, source));
                    if (keyword.startsWith("NODE") && !"EXPLICIT".equals(header.get("EDGE_WEIGHT_TYPE"))) {
                        distance = measure(places, header.getOrDefault("EDGE_WEIGHT_TYPE", ""), source);
                    }
                }
                case "EDGE_WEIGHT_SECTION" ->
                    distance = matrix(words, cities(header, source), header.getOrDefault("EDGE_WEIGHT_FORMAT", ""));
                default -> throw source.error("'" + keyword + "' is not a supported keyword");
            }
        }
        if (distance == null) {
            throw source.error("there is no NODE_COORD_SECTION or EDGE_WEIGHT_SECTION");
        }
        return NoSubtour.model(header.getOrDefault("NAME", "tour"), distance);
    }

    private static int cities(Map<String, String> header, TextSource source) throws InputException {
        if (!header.getOrDefault("TYPE", "TSP").equals("TSP")) {
            throw source.error("TYPE '" + header.get("TYPE") + "' is not supported, only TSP");
        }
        String dimension = header.getOrDefault("DIMENSION", "");
        int cities = dimension.matches("\\d{1,6}") ? Integer.parseInt(dimension) : 0;
        if (cities < 3 || cities > MOST_CITIES) {
            throw source.error("DIMENSION must be from 3 to " + MOST_CITIES + ", not '" + dimension + "'");
        }
        return cities;
    }

    private static double[][] places(Words words, int cities) throws InputException {
        double[][] places = new double[cities][];
        for (int count = 0; count < cities; count++) {
            double city = words.number();
            if (city != Math.rint(city) || city < 1 || city > cities || places[(int) city - 1] != null) {
                throw words.source.error("city " + city + " is repeated, or not one of 1 to " + cities);
            }
            places[(int) city - 1] = new double[] {words.number(), words.number()};
        }
        return places;
    }

    private static double[][] measure(double[][] places, String type, TextSource source) throws InputException {
        Metric metric = Arrays.stream(Metric.values())
                .filter(known -> known.name().equals(type))
                .findFirst()
                .orElseThrow(() -> source.error("EDGE_WEIGHT_TYPE '" + type + "' is not supported"));
        return Arrays.stream(places)
                .map(from -> Arrays.stream(places)
                        .mapToDouble(to -> metric.distance(from, to))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** In a symmetric matrix, a triangle by columns lists the same numbers as the other triangle by rows. */
    private static double[][] matrix(Words words, int cities, String format) throws InputException {
        if (!format.matches("FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL)")) {
            throw words.source.error("EDGE_WEIGHT_FORMAT '" + format + "' is not supported");
        }
        boolean full = format.equals("FULL_MATRIX");
        boolean above = format.startsWith("UPPER") == format.endsWith("ROW");
        double[][] distance = new double[cities][cities];
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < cities; to++) {
                if (full || (from == to ? format.contains("DIAG") : above == (to > from))) {
                    double length = words.number();
                    if (full && to < from && length != distance[to][from]) {
                        throw words.source.error("the distance " + length + " differs from that of the way back");
                    }
                    distance[from][to] = length;
                    distance[to][from] = length;
                }
            }
        }
        return distance;
    }

    /** The words of a file, across its lines. */
    private static final class Words {
        private static final double LARGEST = 1e15;

        private final TextSource source;
        private final Deque<int[]> spans = new ArrayDeque<>();

        Words(TextSource source) {
            this.source = source;
        }

        boolean hasNext() throws InputException {
            while (spans.isEmpty() && source.nextLine()) {
                StringBuilder bytes = new StringBuilder();
                IntStream.range(0, source.length()).forEach(position -> bytes.append((char) source.byteAt(position)));
                Matcher word = WORD.matcher(bytes);
                while (word.find()) {
                    spans.add(new int[] {word.start(), word.end()});
                }
            }
            return !spans.isEmpty();
        }

        String next() {
            int[] span = spans.remove();
            return source.text(span[0], span[1]);
        }

        /** The next word on this line, if any; the rest of the line is a remark. */
        String firstOfRest() {
            String first = spans.isEmpty() ? "" : next();
            spans.clear();
            return first;
        }

        double number() throws InputException {
            if (!hasNext()) {
                throw source.error("the file ends in the middle of a section");
            }
            int[] span = spans.remove();
            double number = source.number(span[0], span[1]);
            if (Math.abs(number) > LARGEST) {
                throw source.error("'" + source.text(span[0], span[1]) + "' is too large");
            }
            return number;
        }
    }
}
