package org.cinch.mip.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cinch.mip.heuristic.budget.Bandit;
import org.cinch.search.Search;
import org.cinch.state.BoundChange;
import org.cinch.state.Domain;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Large-neighbourhood search (Shaw 1998) by assumptions: a run keeps most of the model's decision variables at their
 * values in the incumbent. That needs no copy of the problem, and its nogoods hold for the whole search. A
 * neighbourhood grows when conflicts refute it, and shrinks when it uses up its conflicts.
 */
final class NeighbourhoodRuns implements Strategy {
    private static final double WEIGHT = 1;
    private static final long CONFLICTS = 60;

    /** A run gives up this many assumptions, which widens its neighbourhood just where that is too narrow. */
    private static final int MOST_REFUTED = 3;

    private static final double FIRST_FREE_SHARE = 0.2;
    private static final double LEAST_GROWTH = 0.05;

    /**
     * A binary in a scope this short with a free integer is about that integer, as a precedence is about two starts.
     */
    private static final int SHORT_SCOPE = 4;

    private static final int STEPS_PER_VARIABLE = 50;
    private static final long WORK_PER_VARIABLE = 20;

    private final Search search;
    private final Domain domain;
    private final RandomGenerator random;
    private final Run.Decider decider;
    private final RecentSuccess success;
    private final int[] decisions;
    private final int[] binaries;
    private final List<Neighbourhood> neighbourhoods = new ArrayList<>();
    private @Nullable ConstraintGraph graph;
    private Neighbourhood current;

    /** How the free variables are chosen. */
    private enum Choice {
        RANDOM,
        /** Some that follow each other in the model, as the rows of an array do. */
        SEGMENT,
        /** Some that are near each other in the constraint graph. */
        CONNECTED,
        /** Some with about the same value, as in a window of time or a few bins. */
        SIMILAR_VALUES
    }

    /** What is kept of the incumbent. */
    private enum Kept {
        /** The values of the decision variables that are not free. */
        VALUES,
        /** The binaries that are not about the free general integers. All of those may move, as in a schedule. */
        BINARIES,
        /** The binary decisions at 1 that are not free. Where each is one choice of many, the zeros follow. */
        ONES
    }

    /** The decision variables are the ordered ones, if there are some, and else all integers. */
    NeighbourhoodRuns(Search search, int[] ordered, int objectiveVariable, Run.Decider decider) {
        this.search = search;
        this.decider = decider;
        domain = search.domain();
        random = search.random();
        success = new RecentSuccess(search.effort());
        IntPredicate isOpen =
                variable -> domain.isInteger(variable) && !domain.isFixed(variable) && variable != objectiveVariable;
        int[] all = IntStream.range(0, domain.size()).filter(isOpen).toArray();
        int[] named = Arrays.stream(ordered).filter(isOpen).toArray();
        decisions = named.length > 1 ? named : all;
        binaries = Arrays.stream(all).filter(domain::isBinary).toArray();
        boolean hasGeneral = !Arrays.stream(decisions).allMatch(domain::isBinary);
        boolean hasBinary = Arrays.stream(decisions).anyMatch(domain::isBinary);
        Bandit bandit = new Bandit();
        for (Choice choice : Choice.values()) {
            if (hasGeneral || choice != Choice.SIMILAR_VALUES) {
                neighbourhoods.add(new Neighbourhood(choice, Kept.VALUES, bandit.add(1, 0)));
            }
            if (hasGeneral && binaries.length > 0) {
                neighbourhoods.add(new Neighbourhood(choice, Kept.BINARIES, bandit.add(1, 0)));
            }
            if (hasBinary && choice != Choice.SIMILAR_VALUES) {
                neighbourhoods.add(new Neighbourhood(choice, Kept.ONES, bandit.add(1, 0)));
            }
        }
        current = neighbourhoods.get(0);
    }

    @Override
    public double weight() {
        boolean applies = decisions.length > 1
                && search.solutions().count() > 0
                && Double.isFinite(search.solutions().bestObjective());
        return applies ? WEIGHT * success.factor() : 0;
    }

    @Override
    public Run next() {
        current = Collections.max(neighbourhoods, Comparator.comparingDouble(each -> each.arm.index(1)));
        double[] incumbent = search.solutions().values(0);
        IntPredicate isCandidate = switch (current.kept) {
            case VALUES -> variable -> true;
            case BINARIES -> variable -> !domain.isBinary(variable);
            case ONES -> variable -> domain.isBinary(variable) && incumbent[variable] > 0.5;
        };
        int[] candidates = Arrays.stream(decisions).filter(isCandidate).toArray();
        BitSet free = candidates.length == 0 ? new BitSet() : choose(candidates, incumbent);
        if (current.kept == Kept.BINARIES) {
            BitSet integers = (BitSet) free.clone();
            integers.stream().forEach(variable -> graph().markNeighbours(variable, SHORT_SCOPE, free));
        }
        List<BoundChange> bounds = new ArrayList<>();
        for (int variable : shuffled(current.kept == Kept.BINARIES ? binaries : candidates)) {
            double value = Math.rint(incumbent[variable]);
            if (!free.get(variable) && domain.lower(variable) <= value && value <= domain.upper(variable)) {
                bounds.add(new BoundChange(variable, Side.UPPER, value));
                bounds.add(new BoundChange(variable, Side.LOWER, value));
            }
        }
        search.effort().charge(WORK_PER_VARIABLE * (candidates.length + bounds.size()));
        return new Run(bounds, MOST_REFUTED, decider, true, CONFLICTS);
    }

    @Override
    public void ended(Run.Report report) {
        boolean hasImproved = report.outcome() == Run.Outcome.IMPROVED;
        current.arm.record(hasImproved ? 1 : 0, report.work() + 1);
        if (hasImproved) {
            success.record();
        } else {
            double factor = 1 + Math.max(LEAST_GROWTH, 0.5 / Math.sqrt(++current.failures));
            double share = report.refuted() > MOST_REFUTED ? current.freeShare * factor : current.freeShare / factor;
            current.freeShare = Math.max(1.0 / decisions.length, Math.min(1, share));
        }
    }

    private BitSet choose(int[] candidates, double[] incumbent) {
        int count = Math.min(candidates.length, (int) Math.ceil(current.freeShare * candidates.length));
        return switch (current.choice) {
            case RANDOM -> window(shuffled(candidates), count);
            case SEGMENT -> window(candidates, count);
            case CONNECTED -> connected(candidates, count);
            case SIMILAR_VALUES ->
                window(
                        Arrays.stream(shuffled(candidates))
                                .boxed()
                                .sorted(Comparator.comparingDouble(variable -> incumbent[variable]))
                                .mapToInt(Integer::intValue)
                                .toArray(),
                        count);
        };
    }

    /** So many in a row, from a random one on and round the end. */
    private BitSet window(int[] variables, int count) {
        BitSet free = new BitSet();
        int first = random.nextInt(variables.length);
        for (int position = first; position < first + count; position++) {
            free.set(variables[position % variables.length]);
        }
        return free;
    }

    /** Grows a region by random neighbours, through other columns too. It starts anew wherever that stalls. */
    private BitSet connected(int[] candidates, int count) {
        BitSet eligible = new BitSet();
        Arrays.stream(candidates).forEach(eligible::set);
        BitSet reached = new BitSet();
        IntArrayList region = new IntArrayList();
        int idle = STEPS_PER_VARIABLE;
        for (int found = 0; found < count; idle++) {
            int column = idle >= STEPS_PER_VARIABLE
                    ? candidates[random.nextInt(candidates.length)]
                    : graph().randomNeighbour(region.get(random.nextInt(region.size())), random);
            if (!reached.get(column)) {
                reached.set(column);
                region.add(column);
                if (eligible.get(column)) {
                    found++;
                    idle = 0;
                }
            }
            search.effort().charge(WORK_PER_VARIABLE);
        }
        reached.and(eligible);
        return reached;
    }

    private int[] shuffled(int[] variables) {
        int[] copy = variables.clone();
        for (int position = copy.length - 1; position > 0; position--) {
            int other = random.nextInt(position + 1);
            int variable = copy[other];
            copy[other] = copy[position];
            copy[position] = variable;
        }
        return copy;
    }

    private ConstraintGraph graph() {
        if (graph == null) {
            graph = new ConstraintGraph(search.problem(), search.effort());
        }
        return graph;
    }

    private static final class Neighbourhood {
        private final Choice choice;

        private final Kept kept;
        private final Bandit.Arm arm;
        private double freeShare = FIRST_FREE_SHARE;
        private int failures;

        Neighbourhood(Choice choice, Kept kept, Bandit.Arm arm) {
            this.choice = choice;
            this.kept = kept;
            this.arm = arm;
        }
    }
}
