package org.cinch.mip.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.cinch.mip.oracle.SmallMip;
import org.cinch.search.Literals;

/** Small models around the structures that are too particular to turn up among {@link StructuredMips}. */
final class Motifs {
    private static final double INFINITY = SmallMip.INFINITY;

    /** By the presolver that they are meant for. */
    private static final Map<String, Consumer<Motifs>> BUILDERS = new TreeMap<>(Map.of(
            "simpleprobing", Motifs::decidedEquation,
            "dualsparsify", Motifs::similarColumns,
            "gates", Motifs::circuit,
            "rowmerge", Motifs::similarRows,
            "orbitopefix", Motifs::colouring,
            "probing", Motifs::switchedFlows));

    private final Random random;
    private final SmallMip mip = new SmallMip();

    private Motifs(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Set<String> presolvers() {
        return BUILDERS.keySet();
    }

    static SmallMip of(String presolver, long seed) {
        Motifs motifs = new Motifs(seed);
        Objects.requireNonNull(BUILDERS.get(presolver)).accept(motifs);
        return motifs.mip;
    }

    /** Half of them are circuits, which allow the most kinds of reduction. */
    static SmallMip any(long seed) {
        List<String> names = List.copyOf(presolvers());
        int kind = Math.floorMod(seed, 2 * names.size());
        return of(kind < names.size() ? names.get(kind) : "gates", seed);
    }

    private void decidedEquation() {
        Sum sum = new Sum();
        long least = 0;
        long range = 0;
        for (int count = between(2, 3); count > 0; count--) {
            long lower = between(-2, 1);
            long upper = lower + between(1, 2);
            long coefficient = sign() * between(1, 3);
            boolean integer = count > 1 || random.nextBoolean();
            sum.term(integer ? mip.integer(lower, upper, cost()) : mip.continuous(lower, upper, cost()), coefficient);
            least += Math.min(coefficient * lower, coefficient * upper);
            range += Math.abs(coefficient) * (upper - lower);
        }
        sum.literal(literals(1)[0], -range + (rarely() ? 1 : 0)).within(least, least);
        noise(1);
    }

    private void similarColumns() {
        int[] literals = literals(3);
        int source = mip.continuous(between(-2, 0), rarely() ? INFINITY : between(1, 4), cost());
        int target = random.nextBoolean() ? mip.integer(-1, 2, cost()) : mip.continuous(0, 3, cost());
        long ratio = sign() * between(1, 2);
        for (int row = 0; row < 11; row++) {
            long coefficient = sign() * between(1, 3);
            new Sum()
                    .term(source, coefficient)
                    .term(target, row == 0 ? between(-1, 1) : ratio * coefficient)
                    .literal(pick(literals), between(-4, 4))
                    .within(-INFINITY, between(1, 9));
        }
    }

    /** Products of one or two factors with a packing, and then gates on anything, some of them twice. */
    private void circuit() {
        int[] members = literals(between(2, 3));
        pack(members, random.nextBoolean());
        int[] factors = literals(between(1, 2));
        int style = between(0, 3);
        if (random.nextBoolean()) {
            pack(factors.length > 1 && random.nextBoolean() ? factors : new int[] {factors[0], members[0]}, rarely());
        }
        for (int factor : random.nextBoolean() ? factors : new int[0]) {
            for (int member : members) {
                if (!rarely()) {
                    gate(rarely() ? between(0, 3) : style, factor, member);
                }
            }
        }
        while (mip.size() < 9) {
            int[] inputs = random.ints(0, mip.size())
                    .distinct()
                    .limit(between(2, 3))
                    .map(this::anyLiteral)
                    .toArray();
            int first = gate(between(0, 3), inputs);
            int second = gate(between(0, 3), inputs);
            if (mip.size() < 9) {
                gate(between(0, 3), first, factors[0]);
                gate(between(0, 3), second, factors[0]);
            }
        }
        noise(between(0, 2));
    }

    /** By style, the output implies its inputs in no row, a row each, one row, or one that is also the clause. */
    private int gate(int style, int... inputs) {
        boolean positive = random.nextBoolean();
        long price = style == 0 && !rarely() ? between(0, 6) : cost();
        int output = Literals.of(mip.binary(positive ? price : -price), positive);
        Sum clause = new Sum().literal(output, style == 3 ? -inputs.length : -1);
        Sum converse = new Sum().literal(output, inputs.length - (rarely() ? 1 : 0));
        for (int input : inputs) {
            clause.literal(input, 1);
            converse.literal(input, -1);
            if (style == 1) {
                new Sum().literal(output, 1).literal(input, -1).within(-INFINITY, 0);
            }
        }
        clause.within(style == 3 ? 0 : -INFINITY, inputs.length - 1);
        if (style == 2) {
            converse.within(-INFINITY, 0);
        }
        return output;
    }

    private void similarRows() {
        int[] literals = literals(between(3, 5));
        pack(Arrays.copyOf(literals, between(2, literals.length)), rarely());
        int first = random.nextBoolean() ? mip.continuous(-2, 9, cost()) : mip.integer(0, between(1, 4), cost());
        int second = mip.binary(cost());
        long weight = sign() * between(1, 2);
        long secondWeight = between(-2, 2);
        for (int row = between(2, 5); row > 0; row--) {
            new Sum()
                    .term(first, weight)
                    .term(second, rarely() ? 1 : secondWeight)
                    .literal(rarely() ? Literals.negation(pick(literals)) : pick(literals), between(1, 6))
                    .within(-INFINITY, between(1, 6));
        }
        noise(between(0, 1));
    }

    /** Chains of implications, clauses over them, and flows with a capacity that lacks their switch. */
    private void switchedFlows() {
        int[] literals = literals(6);
        for (int row = between(3, 6); row > 0; row--) {
            Sum clause = new Sum();
            int size = between(2, 3);
            for (int member = 0; member < size; member++) {
                clause.literal(anyLiteral(random.nextInt(literals.length)), 1);
            }
            clause.within(1, INFINITY);
        }
        Sum capacity = new Sum();
        for (int count = 0; count < 2; count++) {
            int flow = mip.continuous(0, 4, between(-6, 1));
            new Sum()
                    .term(flow, 1)
                    .literal(rarely() ? pick(literals) : literals[0], -4)
                    .within(-INFINITY, rarely() ? 1 : 0);
            capacity.term(flow, between(1, 2));
        }
        capacity.within(-INFINITY, between(2, 7));
    }

    /** Three items go to three like bins, and most pairs must stay apart. */
    private void colouring() {
        for (int item = 0; item < 3; item++) {
            long cost = cost();
            mip.row(1, Map.of(mip.binary(cost), 1L, mip.binary(cost), 1L, mip.binary(cost), 1L), 1);
            for (int other = 0; other < item; other++) {
                int bins = rarely() ? 0 : 3;
                for (int bin = 0; bin < bins; bin++) {
                    mip.row(-INFINITY, Map.of(3 * item + bin, 1L, 3 * other + bin, 1L), 1);
                }
            }
        }
    }

    private void pack(int[] literals, boolean partitions) {
        Sum sum = new Sum();
        for (int literal : literals) {
            sum.literal(literal, 1);
        }
        sum.within(partitions ? 1 : -INFINITY, 1);
    }

    private void noise(int rows) {
        for (int row = 0; row < rows; row++) {
            Sum sum = new Sum();
            for (int term = 0; term < 3; term++) {
                sum.term(random.nextInt(mip.size()), between(-3, 3));
            }
            sum.within(-INFINITY, between(0, 3));
        }
    }

    private int[] literals(int count) {
        int[] literals = new int[count];
        Arrays.setAll(literals, unused -> anyLiteral(mip.binary(cost())));
        return literals;
    }

    private int anyLiteral(int variable) {
        return Literals.of(variable, random.nextInt(3) > 0);
    }

    private int pick(int[] literals) {
        return literals[random.nextInt(literals.length)];
    }

    private long cost() {
        return rarely() ? 0 : between(-7, 7);
    }

    private long sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    private boolean rarely() {
        return random.nextInt(6) == 0;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** A row in the making, which is added in either orientation. */
    private final class Sum {
        private final Map<Integer, Long> terms = new TreeMap<>();
        private double constant;

        Sum term(int column, long coefficient) {
            terms.merge(column, coefficient, Long::sum);
            return this;
        }

        Sum literal(int literal, long weight) {
            constant += Literals.isPositive(literal) ? 0 : (double) weight;
            return term(Literals.variable(literal), Literals.isPositive(literal) ? weight : -weight);
        }

        void within(double lower, double upper) {
            terms.values().removeIf(coefficient -> coefficient == 0);
            if (random.nextBoolean()) {
                mip.row(lower - constant, terms, upper - constant);
            } else {
                terms.replaceAll((column, coefficient) -> -coefficient);
                mip.row(constant - upper, terms, constant - lower);
            }
        }
    }
}
