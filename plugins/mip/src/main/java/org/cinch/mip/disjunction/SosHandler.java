package org.cinch.mip.disjunction;

import org.cinch.mip.constraint.Sos;
import org.cinch.model.Assignment;
import org.cinch.numerics.Row;
import org.cinch.plugin.Candidate;
import org.cinch.plugin.Children;
import org.cinch.plugin.Enforcement;
import org.cinch.plugin.ScopedHandler;
import org.cinch.search.Literals;
import org.cinch.search.Search;
import org.cinch.state.Domain;
import org.cinch.state.Explanation;
import org.cinch.state.Side;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Zeroes what lies too far from a nonzero, and branches by splitting the set (Beale and Tomlin 1970). */
final class SosHandler extends ScopedHandler<Sos> {
    /** A variable with a larger bound would get a coefficient too small for the LP. */
    private static final double LARGEST_BOUND = 1e6;

    private final Domain domain;
    private final double zero;

    SosHandler(Search search) {
        super(search, Sos.class);
        domain = search.domain();
        zero = search.tolerances().feasibility();
    }

    /** Each nonnegative variable uses at most all of its bound, and only so many of them use any. */
    @Override
    public void start() {
        for (int index = 0; index < count(); index++) {
            IntArrayList columns = new IntArrayList();
            DoubleArrayList shares = new DoubleArrayList();
            for (int variable : scope(index)) {
                double upper = domain.upper(variable);
                if (domain.lower(variable) >= 0 && upper >= 1e3 * zero && upper <= LARGEST_BOUND) {
                    columns.add(variable);
                    shares.add(1 / upper);
                }
            }
            int type = constraint(index).type();
            if (columns.size() > type) {
                search().relaxation().add(Row.of(Double.NEGATIVE_INFINITY, columns.toArray(), shares.toArray(), type));
            }
        }
    }

    @Override
    protected void propagate(int index) {
        int[] scope = scope(index);
        for (int place = 0; place < scope.length && !domain.isFailed(); place++) {
            boolean positive = domain.lower(scope[place]) > zero;
            if (positive || domain.upper(scope[place]) < -zero) {
                int cause = Literals.of(scope[place], positive);
                for (int other = 0; other < scope.length; other++) {
                    if (Math.abs(other - place) >= constraint(index).type()) {
                        domain.tighten(scope[other], Side.LOWER, 0, this, cause);
                        domain.tighten(scope[other], Side.UPPER, 0, this, cause);
                    }
                }
            }
        }
    }

    /** The tag packs the variable that is not zero with its sign, as a literal does. */
    @Override
    public void explain(int cause, Explanation explanation) {
        explanation.add(Literals.variable(cause), Literals.side(cause));
    }

    @Override
    protected Enforcement resolve(int index, Candidate candidate) {
        int[] scope = scope(index);
        Assignment values = search().problem().assignment(candidate.values(), search().tolerances());
        int first = scope.length;
        int last = -1;
        double mass = 0;
        double moment = 0;
        for (int place = 0; place < scope.length; place++) {
            double size = Math.abs(values.value(constraint(index).variables().get(place)));
            if (size > zero) {
                first = Math.min(first, place);
                last = place;
                mass += size;
                moment += place * size;
            }
        }
        // One child keeps the places up to the pivot. The other keeps those after it and, for type 2, the pivot too.
        int overlap = constraint(index).type() - 1;
        int pivot = Math.max(first + overlap, Math.min((int) (moment / mass), last - 1));
        zero(candidate.addChild(), scope, pivot + 1, scope.length);
        zero(candidate.addChild(), scope, 0, pivot + 1 - overlap);
        return Enforcement.BRANCHED;
    }

    private static void zero(Children.Child child, int[] scope, int from, int to) {
        for (int place = from; place < to; place++) {
            child.tighten(scope[place], Side.LOWER, 0).tighten(scope[place], Side.UPPER, 0);
        }
    }
}
