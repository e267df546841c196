package org.cinch.examples.harbour;

import java.nio.file.Path;
import java.util.List;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;
import org.cinch.model.Solution;
import org.cinch.result.Result;

/** Solves the tutorial's three models for a file of ships. */
public final class Tutorial {
    private Tutorial() {}

    public static void main(String[] arguments) {
        if (arguments.length != 1) {
            System.err.println("usage: Tutorial FILE.ships");
            System.exit(2);
        }
        try {
            run(Path.of(arguments[0])).forEach(System.out::println);
        } catch (InputException malformed) {
            System.err.println(malformed.getMessage());
            System.exit(2);
        }
    }

    static List<String> run(Path file) throws InputException {
        List<Ship> ships = TextFiles.read(file, ShipReader::ships, warning -> {});
        return List.of(
                "first model: " + solve(Harbour.firstModel(ships)),
                "lazy constraints: " + solve(Harbour.firstModel(ships).withLazyConstraints()),
                "own constraints: " + solve(Harbour.firstModel(ships).withOwnConstraints()));
    }

    private static String solve(Harbour harbour) {
        Result result = Solver.standard().solve(harbour.model());
        if (result.best().isEmpty()) {
            return "no plan";
        }
        Solution plan = result.best().get();
        long overbooked = harbour.berths().stream()
                .filter(berth -> !Timetable.exists(berth.moored(plan)))
                .count();
        return "cost " + Math.round(plan.objective()) + ", overbooked berths: " + overbooked;
    }
}
