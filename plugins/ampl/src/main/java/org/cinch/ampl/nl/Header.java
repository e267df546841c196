package org.cinch.ampl.nl;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The ten lines of text that open every .nl file. They count things, and the rest of the file has to bear them out. */
public final class Header {
    private static final int MOST_OPTIONS = 9;

    /** What the writer wants to find again in the .sol file. */
    public final List<Integer> options;

    /** A number that follows the options if the second of them is 3, and goes back with them. */
    public final OptionalDouble boundTolerance;

    public final int variables;
    public final int rows;
    public final int objectives;
    public final int definitions;

    /** The first so many rows are the nonlinear ones. */
    public final int nonlinearRows;

    /** Of the variables in nonlinear terms. */
    public final Groups nonlinear;

    /** Of the integer variables in nonlinear terms. */
    public final Groups nonlinearIntegers;

    /** The variables in no nonlinear term end with these, and then the {@link #integers}. */
    public final int binaries;

    public final int integers;
    public final boolean wantsSuffixes;

    /** Whether it has neither comments nor the counts of complementarity constraints, which is JuMP's style. */
    public final boolean isTerse;

    final int rowEntries;
    final int objectiveEntries;

    /** The rest of the file. */
    final Tokens body;

    /**
     * A count for each group of nonlinear variables.
     *
     * @param both for those that are nonlinear in a row and in an objective
     * @param rows for those that are so in a row
     * @param objectives for those that are so in an objective
     */
    public record Groups(int both, int rows, int objectives) {}

    Header(TextSource source, TextTokens text) throws InputException {
        int key = text.key();
        int format = Character.toLowerCase(key);
        if (format == 'h') {
            throw text.error("the format 'h', with counts of 64 bits, is not supported");
        } else if (format != 'g' && format != 'b' && format != 'z') {
            throw text.unexpected(key, "'g' or 'b', which opens an .nl file");
        }
        List<Integer> given = new ArrayList<>();
        int optionCount = text.hasField() ? text.integer("the number of options", 0, MOST_OPTIONS + 1) : 0;
        while (given.size() < optionCount) {
            given.add(text.hasField() ? text.integer("an option") : 0);
        }
        options = List.copyOf(given);
        boundTolerance = optionCount >= 2 && given.get(1) == 3
                ? OptionalDouble.of(text.hasField() ? text.finite("a tolerance") : 0)
                : OptionalDouble.empty();

        IntArrayList sizes = counts(text, 3, "the numbers of variables, constraints and objectives");
        variables = sizes.get(0);
        rows = sizes.get(1);
        objectives = sizes.get(2);
        if (optional(sizes, 5) > 0) {
            throw text.error("logical constraints are not supported");
        }
        IntArrayList kinds = counts(text, 2, "the numbers of nonlinear constraints and objectives");
        nonlinearRows = kinds.get(0);
        if (optional(kinds, 2) > 0 || optional(kinds, 3) > 0) {
            throw text.error("complementarity constraints are not supported");
        }
        counts(text, 2, "the numbers of network constraints");
        IntArrayList groups = counts(text, 3, "the three numbers of nonlinear variables");
        nonlinear = new Groups(groups.get(2), groups.get(0), groups.get(1));
        IntArrayList flags = counts(text, 2, "the numbers of network variables and imported functions");
        wantsSuffixes = (optional(flags, 3) & 1) != 0;
        body = format == 'g' ? text : new BinaryTokens(source, byteOrder(optional(flags, 2), text), format == 'z');
        IntArrayList discrete = counts(text, 5, "the five numbers of discrete variables");
        binaries = discrete.get(0);
        integers = discrete.get(1);
        nonlinearIntegers = new Groups(discrete.get(2), discrete.get(3), discrete.get(4));
        if (!groupsFit()) {
            throw text.error("the numbers of nonlinear and discrete variables do not fit " + variables + " variables");
        }
        IntArrayList entries = counts(text, 2, "the numbers of entries in constraints and objectives");
        rowEntries = entries.get(0);
        objectiveEntries = entries.get(1);
        counts(text, 2, "the lengths of names");
        long defined = counts(text, 5, "the five numbers of defined variables").sum();
        if (defined + variables > Integer.MAX_VALUE) {
            throw text.error("there are more than " + Integer.MAX_VALUE + " variables and defined variables");
        }
        definitions = (int) defined;
        isTerse = kinds.size() == 2 && !text.hasComments();
    }

    private boolean groupsFit() {
        return nonlinear.both <= Math.min(nonlinear.rows, nonlinear.objectives)
                && nonlinearIntegers.both <= nonlinear.both
                && nonlinearIntegers.rows <= nonlinear.rows - nonlinear.both
                && nonlinearIntegers.objectives <= nonlinear.objectives - nonlinear.both
                && (long) Math.max(nonlinear.rows, nonlinear.objectives) + binaries + integers <= variables;
    }

    /** The next line. Later versions of the format may have made it longer. */
    private static IntArrayList counts(TextTokens text, int least, String shape) throws InputException {
        text.begin();
        IntArrayList counts = new IntArrayList();
        while (counts.size() < least || text.hasField()) {
            counts.add(text.count(shape));
        }
        return counts;
    }

    private static int optional(IntArrayList counts, int position) {
        return position < counts.size() ? counts.get(position) : 0;
    }

    private static ByteOrder byteOrder(int arithmetic, Tokens text) throws InputException {
        return switch (arithmetic) {
            case 0 -> ByteOrder.nativeOrder();
            case 1 -> ByteOrder.LITTLE_ENDIAN;
            case 2 -> ByteOrder.BIG_ENDIAN;
            default -> throw text.error("the binary numbers are of kind " + arithmetic + ", which is not IEEE 754");
        };
    }
}
