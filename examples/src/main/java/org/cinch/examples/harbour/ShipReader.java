package org.cinch.examples.harbour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;
import org.cinch.format.TextSource;
import org.cinch.model.Model;

/** Reads a line for each ship: its name, arrival, departure and hours, then its cost at each berth. */
final class ShipReader implements ModelReader {
    @Override
    public List<String> extensions() {
        return List.of("ships");
    }

    @Override
    public Model read(TextSource source) throws InputException {
        return Harbour.firstModel(ships(source)).withOwnConstraints().model();
    }

    static List<Ship> ships(TextSource source) throws InputException {
        List<Ship> ships = new ArrayList<>();
        while (source.nextLine()) {
            String line = source.text(0, source.length()).split("#", 2)[0].replaceAll("\\h+", " ");
            if (!line.isBlank()) {
                ships.add(ship(line.strip(), ships, source));
            }
        }
        if (ships.isEmpty()) {
            throw source.error("there are no ships");
        }
        return ships;
    }

    private static Ship ship(String line, List<Ship> earlier, TextSource source) throws InputException {
        String[] words = line.split(" ", -1);
        if (words.length < 5 || !Arrays.stream(words).skip(1).allMatch(word -> word.matches("[0-9]{1,6}"))) {
            throw source.error("expected a name, then the arrival, departure, hours and costs, each from 0 to 999999");
        }
        List<Integer> numbers =
                Arrays.stream(words).skip(1).map(Integer::valueOf).toList();
        List<Integer> costs = numbers.subList(3, numbers.size());
        if (!earlier.isEmpty() && costs.size() != earlier.get(0).costs().size()) {
            throw source.error("there are not as many costs as the first ship has");
        }
        if (earlier.stream().anyMatch(ship -> ship.name().equals(words[0]))) {
            throw source.error("another ship is called " + Diagnostic.quote(words[0]));
        }
        return new Ship(earlier.size(), words[0], numbers.get(0), numbers.get(1), numbers.get(2), costs);
    }
}
