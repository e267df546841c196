package org.cinch.exact.verify;

import java.util.BitSet;
import org.cinch.format.InputException;
import org.cinch.numerics.Rational;
import org.cinch.numerics.RationalSum;
import org.eclipse.collections.api.factory.primitive.IntSets;
import org.eclipse.collections.api.set.primitive.ImmutableIntSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/** The constraints that are still in use, and the rules that derive others from them. */
final class Derivations {
    /** A constraint that holds wherever those with some indices, its assumptions, do. */
    record Fact(Relation relation, ImmutableIntSet assumptions) {}

    private final Cursor cursor;
    private final Terms objective;
    private final BitSet integers;
    private final IntObjectHashMap<Fact> facts = new IntObjectHashMap<>();

    /** By index, the constraints that are used there for the last time. */
    private final IntObjectHashMap<IntArrayList> lastUses = new IntObjectHashMap<>();

    /** By variable, the coefficient of the combination that is being summed. */
    private final @Nullable RationalSum[] sums;

    private int count;

    Derivations(Cursor cursor, Terms objective, BitSet integers, int variableCount) {
        this.cursor = cursor;
        this.objective = objective;
        this.integers = integers;
        this.sums = new RationalSum[variableCount];
    }

    void addGiven(Relation relation) {
        facts.put(count++, new Fact(relation, IntSets.immutable.empty()));
    }

    /**
     * Reads and checks one derivation.
     *
     * @param cutoff what every solution meets that is better than those listed, or null if none is listed
     */
    Fact derive(@Nullable Relation cutoff) throws InputException {
        cursor.beginNamed("derivation", count);
        Relation claim = cursor.relation(objective);
        IntHashSet assumptions = new IntHashSet();
        cursor.choice("{");
        switch (cursor.choice("asm", "lin", "rnd", "uns", "sol")) {
            case 0 -> assumptions.add(count);
            case 1 -> requireDominates(combine(assumptions), claim, "the combination");
            case 2 -> requireDominates(round(combine(assumptions)), claim, "the rounded combination");
            case 3 -> unsplit(claim, assumptions);
            default -> {
                if (cutoff == null) {
                    throw cursor.failure("it rests on a solution, but none is listed");
                }
                requireDominates(cutoff, claim, "the cutoff of the best solution");
            }
        }
        cursor.choice("}");
        Fact fact = new Fact(claim, assumptions.toImmutable());
        keep(fact, cursor.integer("the index of the last use", -1, Integer.MAX_VALUE));
        return fact;
    }

    private void keep(Fact fact, int lastUse) {
        facts.put(count, fact);
        if (lastUse >= 0) {
            lastUses.getIfAbsentPut(Math.max(lastUse, count), IntArrayList::new).add(count);
        }
        IntArrayList unused = lastUses.remove(count++);
        if (unused != null) {
            unused.forEach(facts::remove);
        }
    }

    private Relation combine(IntHashSet assumptions) throws InputException {
        cursor.require(
                !cursor.skip("weak") && !cursor.skip("incomplete"), "it is incomplete; viprcomp can complete it");
        IntHashSet used = new IntHashSet();
        IntArrayList variables = new IntArrayList();
        RationalSum side = new RationalSum();
        int sense = 0;
        for (int left = cursor.count(); left > 0; left--) {
            int index = cursor.count();
            Fact fact = fact(index);
            Rational multiplier = cursor.value();
            int direction = multiplier.signum() * fact.relation().sense();
            if (!used.add(index) || direction * sense < 0) {
                throw cursor.failure("constraint " + index + " is used twice, or its multiplier has the wrong sign");
            }
            sense = direction == 0 ? sense : direction;
            fact.assumptions().forEach(assumptions::add);
            side.add(multiplier, fact.relation().side());
            Terms terms = fact.relation().terms();
            for (int position = 0; position < terms.size(); position++) {
                sum(terms.variable(position), variables).add(multiplier, terms.coefficient(position));
            }
        }
        Terms total = Terms.of(variables, variable -> sum(variable, variables).value());
        variables.forEach(variable -> sums[variable] = null);
        return new Relation(total, sense, side.value());
    }

    private RationalSum sum(int variable, IntArrayList begun) {
        RationalSum sum = sums[variable];
        if (sum == null) {
            sum = new RationalSum();
            sums[variable] = sum;
            begun.add(variable);
        }
        return sum;
    }

    private Relation round(Relation relation) throws InputException {
        cursor.require(relation.sense() != 0, "an equation can't be rounded");
        cursor.require(relation.terms().isWhole(integers), "only whole multiples of integers can be rounded");
        Rational side =
                relation.sense() > 0 ? relation.side().ceil() : relation.side().floor();
        return new Relation(relation.terms(), relation.sense(), side);
    }

    private void unsplit(Relation claim, IntHashSet assumptions) throws InputException {
        Relation first = branch(claim, assumptions);
        Relation second = branch(claim, assumptions);
        cursor.require(
                first.splitsWith(second, integers) || second.splitsWith(first, integers),
                "its two cases don't split a whole multiple of integers between two neighbouring whole numbers");
    }

    /** Checks that the claim holds in one case, and returns that case. */
    private Relation branch(Relation claim, IntHashSet assumptions) throws InputException {
        int index = cursor.count();
        int dropped = cursor.count();
        requireDominates(fact(index).relation(), claim, "constraint " + index);
        assumptions.addAll(fact(index).assumptions().newWithout(dropped));
        return fact(dropped).relation();
    }

    private Fact fact(int index) throws InputException {
        Fact fact = facts.get(index);
        if (fact == null) {
            throw cursor.failure(
                    "constraint " + index + (index < count ? " is past its last use" : " does not precede it"));
        }
        return fact;
    }

    private void requireDominates(Relation known, Relation claim, String name) throws InputException {
        if (!known.dominates(claim)) {
            boolean sameTerms = known.terms().equals(claim.terms());
            throw cursor.failure(name + (sameTerms ? " has a weaker side, or another sense" : " has other terms"));
        }
    }
}
