package org.cinch.examples.marshalling;

import static org.cinch.format.Diagnostic.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;
import org.cinch.format.TextSource;

/**
 * Reads a bay: a line with the numbers of stacks and containers, then a line for each stack with its height and its
 * groups from the bottom up. A {@code #} begins a comment. Cinch deals with compression, encodings and line ends.
 */
final class BayReader {
    /** Far more than a real bay has, and few enough that a beam of layouts fits into memory. */
    private static final int MOST_SLOTS = 10_000;

    private static final int MOST_TIERS = 100;

    private static final Pattern WORD = Pattern.compile("\\S+", Pattern.UNICODE_CHARACTER_CLASS);

    private BayReader() {}

    static Bay read(Path file, int heightLimit) throws InputException {
        return TextFiles.read(file, source -> read(source, heightLimit), warning -> {});
    }

    private static Bay read(TextSource source, int heightLimit) throws InputException {
        List<Integer> header = nextNumbers(source);
        if (header.size() != 2 || header.get(0) == 0) {
            throw source.error("expected two numbers first: the stacks, at least one, and the containers");
        }
        long headerLine = source.lineNumber();
        int stackCount = header.get(0);
        List<List<Integer>> stacks = new ArrayList<>();
        for (List<Integer> line = nextNumbers(source); !line.isEmpty(); line = nextNumbers(source)) {
            String stack = "stack " + (stacks.size() + 1);
            int height = line.get(0);
            if (stacks.size() == stackCount) {
                throw source.error("this would be " + stack + ", but line " + headerLine + " announces " + stackCount);
            } else if (height != line.size() - 1) {
                throw source.error(stack + " has the height " + height + ", but the line lists " + (line.size() - 1));
            } else if (height > heightLimit) {
                throw source.error(stack + " has the height " + height + ", above the limit of " + heightLimit);
            }
            stacks.add(line.subList(1, line.size()));
        }
        if (stacks.size() < stackCount) {
            throw source.error("the file ends before stack " + (stacks.size() + 1) + " of " + stackCount);
        }
        Bay bay = new Bay(stacks, heightLimit);
        if (bay.containers() != header.get(1)) {
            throw source.error(
                    headerLine, header.get(1) + " containers are announced, but the stacks hold " + bay.containers());
        }
        if ((long) stackCount * Math.max(1, bay.tiers()) > MOST_SLOTS || bay.tiers() > MOST_TIERS) {
            throw source.error(
                    headerLine,
                    "the bay is too large: the limits are " + MOST_TIERS + " tiers and " + MOST_SLOTS + " slots");
        }
        return bay;
    }

    /** The numbers on the next line that has any; none at the end of the file. */
    private static List<Integer> nextNumbers(TextSource source) throws InputException {
        List<Integer> numbers = new ArrayList<>();
        while (numbers.isEmpty() && source.nextLine()) {
            Matcher words = WORD.matcher(source.text(0, source.length()).split("#", 2)[0]);
            while (words.find()) {
                if (!words.group().matches("[0-9]{1,9}")) {
                    throw source.error(quote(words.group()) + " is not a whole number from 0 to 999999999");
                }
                numbers.add(Integer.valueOf(words.group()));
            }
        }
        return numbers;
    }
}
