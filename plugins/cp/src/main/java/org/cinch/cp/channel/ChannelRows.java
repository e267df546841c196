package org.cinch.cp.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cinch.cp.literal.LiteralSum;
import org.cinch.numerics.Row;

/** The LP's view of a channel: the convex hull of its cells, if those without a literal are taken as one. */
final class ChannelRows {
    private ChannelRows() {}

    static List<Row> of(int variable, Channel channel, int[] literals, LiteralSum sum) {
        int firstPlain = Channel.NONE;
        int lastPlain = Channel.NONE;
        int literalCount = 0;
        for (int cell = 0; cell < literals.length; cell++) {
            if (literals[cell] == Channel.NONE) {
                firstPlain = firstPlain == Channel.NONE ? cell : firstPlain;
                lastPlain = cell;
            } else {
                sum.addLiteral(1, literals[cell]);
                literalCount++;
            }
        }
        boolean isComplete = literalCount == literals.length;
        Row choice = sum.between(isComplete ? 1 : Double.NEGATIVE_INFINITY, 1);
        List<Row> rows = new ArrayList<>();
        if (choice.size() > 1) {
            rows.add(choice);
        }
        if (literalCount == 0
                || channel.upper[literals.length - 1] - channel.lower[0] > LiteralSum.LARGEST_COEFFICIENT) {
            return rows;
        }
        double least = channel.lower[isComplete ? 0 : firstPlain];
        double most = channel.upper[isComplete ? 0 : lastPlain];
        if (least == most && Arrays.equals(channel.lower, channel.upper)) {
            rows.add(link(variable, least, channel.lower, literals, sum).between(least, least));
        } else {
            rows.add(link(variable, least, channel.lower, literals, sum).atLeast(least));
            rows.add(link(variable, most, channel.upper, literals, sum).atMost(most));
        }
        return rows;
    }

    /** The variable, less the way from a base to the end of the cell whose literal is true. */
    private static LiteralSum link(int variable, double base, double[] ends, int[] literals, LiteralSum sum) {
        sum.addColumn(1, variable);
        for (int cell = 0; cell < literals.length; cell++) {
            if (literals[cell] != Channel.NONE) {
                sum.addLiteral(base - ends[cell], literals[cell]);
            }
        }
        return sum;
    }
}
