package org.cinch.costnetwork.wcsp;

import java.util.Arrays;
import org.cinch.costnetwork.ascent.CostRange;
import org.cinch.costnetwork.ascent.Facts;
import org.cinch.costnetwork.ascent.FloorSum;
import org.cinch.costnetwork.ascent.LineSearch;
import org.cinch.costnetwork.ascent.Rules;
import org.cinch.costnetwork.wcsp.Reparametrization.Factor;
import org.cinch.numerics.SparseVector;

/**
 * Virtual arc consistency (Dlask and Werner, section 5). A fact is a deleted value, and a value that costs more than
 * its variable's floor is assumed so. A function deletes a value if each of its tuples has a cost left, or another
 * value that is deleted. When a variable has lost all its values, its floor can rise.
 */
final class ArcRules implements Rules {
    private final CostFunctions network;
    private final Reparametrization dual;
    private final Facts facts;
    private final int[] variableOfValue;

    /** What each value costs above its variable's floor. */
    private final double[] excess;

    /** By arc: where in its slice a support was found last. */
    private final int[] supports;

    private final SparseVector arcRates;
    private final SparseVector excessRates;

    /** The factors in the certificate, each with the number of its projections. */
    private final SparseVector projecting;

    private double threshold;

    ArcRules(CostFunctions network) {
        this.network = network;
        dual = new Reparametrization(network);
        int valueCount = network.unaryCosts.length;
        facts = new Facts(valueCount, dual.factors.size());
        variableOfValue = new int[valueCount];
        for (int variable = 0; variable < network.variableCount(); variable++) {
            Arrays.fill(variableOfValue, network.firstValues[variable], network.firstValues[variable + 1], variable);
        }
        excess = new double[valueCount];
        supports = new int[dual.moved.length];
        arcRates = new SparseVector(dual.moved.length);
        excessRates = new SparseVector(valueCount);
        projecting = new SparseVector(dual.factors.size());
    }

    @Override
    public Scale scale() {
        CostRange range = new CostRange();
        Arrays.stream(network.unaryCosts).forEach(range::include);
        long size = 1L + excess.length + supports.length;
        for (CostFunctions.Function function : network.functions) {
            function.table.finiteCosts().forEach(range::include);
            size += function.table.costs.length;
        }
        return new Scale(size, range, dual.ceiling, false);
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public void assume(double newThreshold) {
        threshold = newThreshold;
        FloorSum cost = new FloorSum();
        for (int variable = 0; variable < network.variableCount(); variable++) {
            int first = network.firstValues[variable];
            double floor = Double.POSITIVE_INFINITY;
            for (int value = 0; value < network.size(variable); value++) {
                dual.sumCost(variable, value, cost);
                excess[first + value] = cost.value();
                floor = Math.min(floor, cost.value());
            }
            for (int value = first; value < network.firstValues[variable + 1]; value++) {
                excess[value] -= floor;
                if (excess[value] > threshold) {
                    facts.assume(value);
                }
            }
        }
    }

    @Override
    public boolean propagate(int index) {
        Factor factor = dual.factors.get(index);
        for (int variable : factor.scope) {
            if (isWipedOut(variable)) {
                return contradict(variable);
            }
        }
        for (int position = 0; position < factor.scope.length; position++) {
            boolean deleted = false;
            for (int value = 0; value < factor.size(position); value++) {
                int global = factor.global(position, value);
                if (!facts.holds(global) && !hasSupport(factor, position, value)) {
                    facts.derive(global, index);
                    deleted = true;
                }
            }
            facts.charge(factor.size(position));
            if (deleted) {
                wakeFactors(factor.scope[position]);
                if (isWipedOut(factor.scope[position])) {
                    return contradict(factor.scope[position]);
                }
            }
        }
        return true;
    }

    /** Projects what the value lacks from its function, and makes up for it in each tuple that has nothing to give. */
    @Override
    public void resolve(int global) {
        double need = -excessRates.get(global);
        if (need <= 0) {
            return;
        }
        Factor factor = dual.factors.get(facts.cause(global));
        int position = 0;
        while (factor.scope[position] != variableOfValue[global]) {
            position++;
        }
        int value = global - factor.global(position, 0);
        projecting.add(facts.cause(global), 1);
        shift(factor, position, value, need);
        for (int index = 0; index < factor.slices.size(position, value); index++) {
            double left = read(factor, position, value, index);
            double rate = tupleRate(factor);
            if (left <= threshold && rate > 0) {
                int donor = earliestDeleted(factor);
                shift(factor, donor, factor.tuple[donor], -rate);
                facts.blame(factor.global(donor, factor.tuple[donor]));
            }
        }
    }

    @Override
    public void measure(LineSearch line) {
        line.slope(1);
        for (int entry = 0; entry < excessRates.size(); entry++) {
            int value = excessRates.index(entry);
            if (excessRates.get(value) < 0) {
                line.limit(-excess[value] / excessRates.get(value));
            }
        }
        for (int entry = 0; entry < projecting.size(); entry++) {
            Factor factor = dual.factors.get(projecting.index(entry));
            for (int position = 0; position < factor.scope.length; position++) {
                for (int value = 0; value < factor.size(position); value++) {
                    if (arcRates.get(factor.arc(position, value)) > 0) {
                        limitBySlice(factor, position, value, line);
                    }
                }
            }
        }
    }

    @Override
    public void move(double step) {
        for (int entry = 0; entry < arcRates.size(); entry++) {
            dual.moved[arcRates.index(entry)] += step * arcRates.get(arcRates.index(entry));
        }
        for (int entry = 0; entry < excessRates.size(); entry++) {
            int value = excessRates.index(entry);
            excess[value] += step * excessRates.get(value);
            if (excess[value] > threshold) {
                facts.assume(value);
            } else if (facts.isAssumed(value)) {
                facts.retract(value);
            }
        }
        for (int entry = 0; entry < projecting.size(); entry++) {
            review(projecting.index(entry));
        }
    }

    @Override
    public void withdraw(int value) {
        for (int index : dual.factorsOf(variableOfValue[value])) {
            review(index);
        }
    }

    @Override
    public double certify() {
        return dual.certify();
    }

    private boolean isWipedOut(int variable) {
        for (int value = network.firstValues[variable]; value < network.firstValues[variable + 1]; value++) {
            if (!facts.holds(value)) {
                return false;
            }
        }
        return true;
    }

    private boolean contradict(int variable) {
        arcRates.clear();
        excessRates.clear();
        projecting.clear();
        for (int value = network.firstValues[variable]; value < network.firstValues[variable + 1]; value++) {
            excessRates.add(value, -1);
            facts.blame(value);
        }
        return false;
    }

    /** Whether a value has a tuple with no cost left, none of whose other values was deleted before it. */
    private boolean hasSupport(Factor factor, int position, int value) {
        long time = facts.time(factor.global(position, value));
        int arc = factor.arc(position, value);
        int size = factor.slices.size(position, value);
        for (int tried = 0; tried < size; tried++) {
            if (read(factor, position, value, supports[arc]) <= threshold) {
                int earliest = earliestDeleted(factor);
                if (facts.time(factor.global(earliest, factor.tuple[earliest])) >= time) {
                    return true;
                }
            }
            supports[arc] = supports[arc] + 1 == size ? 0 : supports[arc] + 1;
        }
        return false;
    }

    /** The position in the current tuple of the value that was deleted first. */
    private int earliestDeleted(Factor factor) {
        int earliest = 0;
        long least = Long.MAX_VALUE;
        for (int position = 0; position < factor.scope.length; position++) {
            long time = facts.time(factor.global(position, factor.tuple[position]));
            if (time < least) {
                least = time;
                earliest = position;
            }
        }
        return earliest;
    }

    /** Retracts a factor's deletions that are no longer justified, and wakes it. */
    private void review(int index) {
        Factor factor = dual.factors.get(index);
        for (int position = 0; position < factor.scope.length; position++) {
            for (int value = 0; value < factor.size(position); value++) {
                int global = factor.global(position, value);
                if (facts.isDerivedBy(global, index) && hasSupport(factor, position, value)) {
                    facts.retract(global);
                }
            }
            facts.charge(factor.size(position));
        }
        facts.wake(index);
    }

    private void wakeFactors(int variable) {
        for (int index : dual.factorsOf(variable)) {
            facts.wake(index);
        }
    }

    private void limitBySlice(Factor factor, int position, int value, LineSearch line) {
        for (int index = 0; index < factor.slices.size(position, value); index++) {
            double left = read(factor, position, value, index);
            double rate = tupleRate(factor);
            if (rate > 0) {
                line.limit(left / rate);
            }
        }
    }

    private void shift(Factor factor, int position, int value, double rate) {
        arcRates.add(factor.arc(position, value), rate);
        excessRates.add(factor.global(position, value), rate);
    }

    /** How fast the current tuple loses cost along the certificate. */
    private double tupleRate(Factor factor) {
        double rate = 0;
        for (int position = 0; position < factor.scope.length; position++) {
            rate += arcRates.get(factor.arc(position, factor.tuple[position]));
        }
        return rate;
    }

    private double read(Factor factor, int position, int value, int index) {
        facts.charge(factor.scope.length);
        return factor.read(position, value, index);
    }
}
