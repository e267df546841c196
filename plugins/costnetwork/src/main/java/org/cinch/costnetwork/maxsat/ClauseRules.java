package org.cinch.costnetwork.maxsat;

import java.util.Arrays;
import org.cinch.costnetwork.ascent.CostRange;
import org.cinch.costnetwork.ascent.Facts;
import org.cinch.costnetwork.ascent.FloorSum;
import org.cinch.costnetwork.ascent.LineSearch;
import org.cinch.costnetwork.ascent.Rules;
import org.cinch.numerics.SparseVector;

/**
 * The rules for weighted Max-SAT (Dlask and Werner, section 6). Each clause has a price between 0 and its weight. The
 * bound is the sum of the prices less, for each variable, the greater of the totals that its two literals earn.
 *
 * <p>A fact is a true literal, and the literal that earns more is assumed. A clause whose price may rise needs at least
 * one true literal, and one whose price may fall allows at most one. A cause is the clause in the first case, and its
 * complement in the second.
 */
final class ClauseRules implements Rules {
    private static final int AT_LEAST_ONE = 1;
    private static final int AT_MOST_ONE = 2;

    /** Shifts either condition to the flag that says that it may be the cause of a fact. */
    private static final int USED = 2;

    private final WeightedClauses formula;
    private final int[] starts;
    private final int[] literals;
    private final double[] weights;
    private final int[] occurrenceStarts;
    private final int[] occurrences;
    private final Facts facts;
    private final double[] prices;

    /** What a variable's positive literal earns more than its negative one. */
    private final double[] balances;

    private final byte[] conditions;
    private final SparseVector priceRates;
    private final SparseVector balanceRates;
    private double threshold;

    ClauseRules(WeightedClauses formula) {
        this.formula = formula;
        starts = formula.starts;
        literals = formula.literals;
        weights = formula.weights;
        int variableCount = formula.numbers.length;
        facts = new Facts(2 * variableCount, weights.length);
        prices = new double[weights.length];
        balances = new double[variableCount];
        conditions = new byte[weights.length];
        priceRates = new SparseVector(weights.length);
        balanceRates = new SparseVector(variableCount);
        occurrenceStarts = new int[2 * variableCount + 1];
        occurrences = new int[literals.length];
        for (int literal : literals) {
            occurrenceStarts[literal]++;
        }
        for (int literal = 1; literal < occurrenceStarts.length; literal++) {
            occurrenceStarts[literal] += occurrenceStarts[literal - 1];
        }
        for (int clause = weights.length - 1; clause >= 0; clause--) {
            for (int entry = starts[clause]; entry < starts[clause + 1]; entry++) {
                occurrences[--occurrenceStarts[literals[entry]]] = clause;
            }
            // Raising the price of a unit clause never lowers the bound.
            prices[clause] = formula.size(clause) <= 1 && Double.isFinite(weights[clause]) ? weights[clause] : 0;
        }
    }

    @Override
    public Scale scale() {
        CostRange range = new CostRange();
        int longest = 0;
        for (int clause = 0; clause < weights.length; clause++) {
            range.include(weights[clause]);
            longest = Math.max(longest, formula.size(clause));
        }
        return new Scale(1L + literals.length + weights.length, range, formula.softWeight(), longest <= 2);
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public void assume(double newThreshold) {
        threshold = newThreshold;
        Arrays.fill(balances, 0);
        for (int clause = 0; clause < prices.length; clause++) {
            conditions[clause] = (byte) conditionsOf(clause);
            for (int entry = starts[clause]; prices[clause] > 0 && entry < starts[clause + 1]; entry++) {
                balances[literals[entry] >> 1] += signed(literals[entry], prices[clause]);
            }
        }
        for (int variable = 0; variable < balances.length; variable++) {
            if (Math.abs(balances[variable]) > threshold) {
                facts.assume(favoured(variable, balances[variable]));
            }
        }
    }

    @Override
    public boolean propagate(int clause) {
        boolean atMostOne = (conditions[clause] & AT_MOST_ONE) != 0;
        int trueCount = 0;
        int openCount = 0;
        int open = 0;
        int entry = starts[clause];
        for (; entry < starts[clause + 1] && (atMostOne || (trueCount == 0 && openCount < 2)); entry++) {
            if (facts.holds(literals[entry])) {
                trueCount++;
            } else if (!facts.holds(literals[entry] ^ 1)) {
                openCount++;
                open = literals[entry];
            }
        }
        facts.charge(1 + entry - starts[clause]);
        if (trueCount == 0 && (conditions[clause] & AT_LEAST_ONE) != 0) {
            if (openCount == 0) {
                return contradict(clause, 1);
            } else if (openCount == 1) {
                derive(open, clause, AT_LEAST_ONE);
            }
        } else if (trueCount > 1 && atMostOne) {
            return contradict(clause, -1);
        } else if (trueCount == 1 && openCount > 0 && atMostOne) {
            for (entry = starts[clause]; entry < starts[clause + 1]; entry++) {
                if (!facts.holds(literals[entry]) && !facts.holds(literals[entry] ^ 1)) {
                    derive(literals[entry] ^ 1, clause, AT_MOST_ONE);
                }
            }
        }
        return true;
    }

    @Override
    public void resolve(int literal) {
        double need = -signed(literal, balanceRates.get(literal >> 1));
        if (need > 0) {
            int cause = facts.cause(literal);
            addToCertificate(cause >= 0 ? cause : ~cause, cause >= 0 ? need : -need);
        }
    }

    @Override
    public void measure(LineSearch line) {
        for (int position = 0; position < priceRates.size(); position++) {
            int clause = priceRates.index(position);
            double rate = priceRates.get(clause);
            int negatedCount = 0;
            for (int entry = starts[clause]; entry < starts[clause + 1]; entry++) {
                negatedCount += literals[entry] & 1;
            }
            if (rate != 0) {
                line.slope(rate * (1 - negatedCount));
                line.limit(((rate > 0 ? weights[clause] : 0) - prices[clause]) / rate);
            }
        }
        for (int position = 0; position < balanceRates.size(); position++) {
            int variable = balanceRates.index(position);
            double rate = balanceRates.get(variable);
            double balance = balances[variable];
            if (balance > 0 || (balance == 0 && rate > 0)) {
                line.slope(-rate);
            }
            if (balance * rate < 0) {
                line.kink(-balance / rate, Math.abs(rate));
            }
        }
    }

    @Override
    public void move(double step) {
        for (int position = 0; position < priceRates.size(); position++) {
            int clause = priceRates.index(position);
            prices[clause] = Math.max(0, Math.min(weights[clause], prices[clause] + step * priceRates.get(clause)));
            int now = conditionsOf(clause);
            int before = conditions[clause] & (AT_LEAST_ONE | AT_MOST_ONE);
            conditions[clause] = (byte) (conditions[clause] ^ before ^ now);
            retractConsequences(clause, before & ~now & AT_LEAST_ONE);
            retractConsequences(clause, before & ~now & AT_MOST_ONE);
            if ((now & ~before) != 0) {
                facts.wake(clause);
            }
        }
        for (int position = 0; position < balanceRates.size(); position++) {
            int variable = balanceRates.index(position);
            if (balanceRates.get(variable) != 0) {
                balances[variable] += step * balanceRates.get(variable);
                reassume(variable);
            }
        }
    }

    @Override
    public void withdraw(int literal) {
        release(literal, AT_MOST_ONE, AT_LEAST_ONE);
        release(literal ^ 1, AT_LEAST_ONE, AT_MOST_ONE);
    }

    @Override
    public double certify() {
        FloorSum bound = new FloorSum();
        for (double price : prices) {
            bound.add(price);
        }
        FloorSum positive = new FloorSum();
        FloorSum negative = new FloorSum();
        for (int variable = 0; variable < balances.length; variable++) {
            negateEarnings(2 * variable, positive);
            negateEarnings(2 * variable + 1, negative);
            positive.lowerTo(negative);
            bound.add(positive);
        }
        // Rounding the weights down changes neither this argument nor whether the hard clauses can be satisfied.
        return bound.value() > formula.softWeight() ? Double.POSITIVE_INFINITY : bound.value();
    }

    private void negateEarnings(int literal, FloorSum sum) {
        sum.reset(0);
        for (int entry = occurrenceStarts[literal]; entry < occurrenceStarts[literal + 1]; entry++) {
            sum.add(-prices[occurrences[entry]]);
        }
    }

    private int conditionsOf(int clause) {
        return (weights[clause] - prices[clause] > threshold ? AT_LEAST_ONE : 0)
                | (prices[clause] > threshold && formula.size(clause) > 1 ? AT_MOST_ONE : 0);
    }

    private void derive(int literal, int clause, int condition) {
        facts.derive(literal, condition == AT_LEAST_ONE ? clause : ~clause);
        conditions[clause] = (byte) (conditions[clause] | condition << USED);
        announce(literal);
    }

    private void announce(int literal) {
        release(literal, 0, AT_MOST_ONE);
        release(literal ^ 1, 0, AT_LEAST_ONE);
    }

    /** In a literal's clauses, retracts what followed from one condition, and wakes those that have another. */
    private void release(int literal, int undermined, int woken) {
        for (int entry = occurrenceStarts[literal]; entry < occurrenceStarts[literal + 1]; entry++) {
            int clause = occurrences[entry];
            retractConsequences(clause, undermined);
            if ((conditions[clause] & woken) != 0) {
                facts.wake(clause);
            }
        }
        facts.charge(1 + occurrenceStarts[literal + 1] - occurrenceStarts[literal]);
    }

    private void retractConsequences(int clause, int condition) {
        if ((conditions[clause] & condition << USED) == 0) {
            return;
        }
        conditions[clause] = (byte) (conditions[clause] & ~(condition << USED));
        int flip = condition == AT_LEAST_ONE ? 0 : 1;
        for (int entry = starts[clause]; entry < starts[clause + 1]; entry++) {
            if (facts.isDerivedBy(literals[entry] ^ flip, flip == 0 ? clause : ~clause)) {
                facts.retract(literals[entry] ^ flip);
            }
        }
        facts.charge(formula.size(clause));
    }

    private void reassume(int variable) {
        int literal = favoured(variable, balances[variable]);
        if (Math.abs(balances[variable]) > threshold) {
            facts.retract(literal ^ 1);
            if (!facts.holds(literal)) {
                announce(literal);
            }
            facts.assume(literal);
        } else if (facts.isAssumed(literal) || facts.isAssumed(literal ^ 1)) {
            facts.retract(literal);
            facts.retract(literal ^ 1);
        }
    }

    private boolean contradict(int clause, double rate) {
        priceRates.clear();
        balanceRates.clear();
        addToCertificate(clause, rate);
        return false;
    }

    private void addToCertificate(int clause, double rate) {
        priceRates.add(clause, rate);
        for (int entry = starts[clause]; entry < starts[clause + 1]; entry++) {
            int variable = literals[entry] >> 1;
            balanceRates.add(variable, signed(literals[entry], rate));
            if (balanceRates.get(variable) != 0) {
                facts.blame(favoured(variable, -balanceRates.get(variable)));
            }
        }
        facts.charge(3L * formula.size(clause));
    }

    private static int favoured(int variable, double balance) {
        return balance > 0 ? 2 * variable : 2 * variable + 1;
    }

    private static double signed(int literal, double amount) {
        return (literal & 1) == 0 ? amount : -amount;
    }
}
