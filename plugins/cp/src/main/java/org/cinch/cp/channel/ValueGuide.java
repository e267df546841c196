package org.cinch.cp.channel;

import java.util.Arrays;
import org.cinch.mip.decision.DecisionGuide;
import org.cinch.search.Literals;
import org.cinch.state.Domain;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Shows the learning search the holes of the domains, for the orders of search that a model may ask for. */
final class ValueGuide implements DecisionGuide {
    private final IntObjectHashMap<Cells> byVariable = new IntObjectHashMap<>();

    void add(int variable, Channel channel, int[] literals) {
        byVariable.put(variable, new Cells(channel.lower, channel.upper, literals));
    }

    @Override
    public double valueCount(Domain domain, int variable) {
        Cells cells = byVariable.get(variable);
        if (cells == null) {
            return DecisionGuide.super.valueCount(domain, variable);
        }
        double lower = domain.lower(variable);
        double upper = domain.upper(variable);
        double count = 0;
        for (int cell = cells.from(lower); cell < cells.literals.length && cells.lower[cell] <= upper; cell++) {
            if (!cells.isFalse(cell, domain)) {
                count += Math.min(upper, cells.upper[cell]) - Math.max(lower, cells.lower[cell]) + 1;
            }
        }
        return count;
    }

    @Override
    public boolean isHole(Domain domain, int variable, double value) {
        Cells cells = byVariable.get(variable);
        if (cells == null) {
            return false;
        }
        int cell = cells.from(value);
        return cell == cells.literals.length || value < cells.lower[cell] || cells.isFalse(cell, domain);
    }

    @Override
    public int valueLiteral(int variable, double value) {
        Cells cells = byVariable.get(variable);
        int cell = cells == null ? -1 : Arrays.binarySearch(cells.upper, value + 0.0);
        return cells != null && cell >= 0 && cells.lower[cell] == value ? cells.literals[cell] : Channel.NONE;
    }

    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record Cells(double[] lower, double[] upper, int[] literals) {
        /** The first cell that is not below a value. */
        int from(double value) {
            int found = Arrays.binarySearch(upper, value + 0.0);
            return found >= 0 ? found : -found - 1;
        }

        boolean isFalse(int cell, Domain domain) {
            return literals[cell] != Channel.NONE && Literals.isFalse(literals[cell], domain);
        }
    }
}
