package org.cinch.cp.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cinch.cp.constraint.Circuit;
import org.cinch.cp.constraint.Element;
import org.cinch.cp.constraint.Inverse;
import org.cinch.cp.constraint.Member;
import org.cinch.cp.constraint.Regular;
import org.cinch.cp.constraint.Reified;
import org.cinch.cp.constraint.ReifiedMember;
import org.cinch.cp.constraint.Subcircuit;
import org.cinch.cp.constraint.Table;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.presolve.Reformulation;
import org.cinch.presolve.Reformulator;
import org.cinch.problem.Problem;

/**
 * Replaces the constraints on values by ones on literals. It goes over them several times, so that each choice of an
 * encoding sees the smallest domains and the literals that are there in any case.
 */
public final class ValueReformulator implements Reformulator {
    private static final long WORK_PER_LITERAL = 100;
    private static final int MOST_SETS = 32;

    @Override
    public Reformulation reformulate(Context context) {
        Problem problem = context.problem();
        // What the enclosing solve has left to bounds stays so. A second encoding would not share the first's literals.
        boolean mayChoose = context.subsolver().nesting() == 0;
        if (!hasWork(problem, mayChoose)) {
            return Reformulation.Verdict.UNCHANGED;
        }
        Encoding encoding = new Encoding(problem, context.settings().tolerances());
        Permutations permutations = new Permutations(encoding);
        List<Constraint> kept = new ArrayList<>(problem.constraints());
        take(kept, encoding, constraint -> restrict(constraint, encoding));
        take(kept, encoding, constraint -> encode(constraint, encoding, permutations));
        take(
                kept,
                encoding,
                constraint -> constraint instanceof AllDifferent distinct && permutations.tryAdd(distinct));
        take(kept, encoding, constraint -> encodeArray(constraint, encoding));
        IndexEquations.add(encoding);
        Equalities equalities = new Equalities(encoding);
        take(kept, encoding, equalities::add);
        for (Constraint constraint : problem.constraints()) {
            if (constraint instanceof Element element) {
                equalities.strengthen(element);
                encoding.endGroup();
            }
        }
        context.effort().charge(WORK_PER_LITERAL * (encoding.formula.atomCount() + encoding.formula.clauseCount()));
        return kept.size() == problem.constraints().size() && encoding.formula.clauseCount() == 0
                ? Reformulation.Verdict.UNCHANGED
                : Restatement.of(encoding, kept);
    }

    /** Whether a constraint is always replaced by explained ones on literals. */
    public static boolean isOnValues(Constraint constraint) {
        return constraint instanceof Member
                || constraint instanceof ReifiedMember
                || constraint instanceof Element
                || constraint instanceof Table
                || constraint instanceof Regular
                || constraint instanceof Circuit
                || constraint instanceof Subcircuit
                || constraint instanceof Inverse;
    }

    private static boolean hasWork(Problem problem, boolean mayChoose) {
        for (Constraint constraint : problem.constraints()) {
            if (isOnValues(constraint)
                    || (mayChoose && (constraint instanceof AllDifferent || Equalities.isShort(constraint)))) {
                return true;
            }
        }
        return false;
    }

    /** Removes the constraints that an encoder accepts, in their order. */
    private static void take(List<Constraint> constraints, Encoding encoding, Predicate<Constraint> encoder) {
        constraints.removeIf(constraint -> {
            boolean isTaken = encoder.test(constraint);
            encoding.endGroup();
            return isTaken;
        });
    }

    private static boolean restrict(Constraint constraint, Encoding encoding) {
        if (constraint instanceof Member member) {
            encoding.of(member.variable()).restrict(member.set());
            return true;
        }
        return false;
    }

    private static boolean encode(Constraint constraint, Encoding encoding, Permutations permutations) {
        if (constraint instanceof ReifiedMember member) {
            addMember(member, encoding);
        } else if (constraint instanceof Element element) {
            Elements.add(element, encoding);
        } else if (constraint instanceof Table table && !Elements.isWideArray(table, encoding)) {
            addTable(table, encoding);
        } else if (constraint instanceof Regular regular) {
            DiagramClauses.add(Diagram.of(integers(regular, encoding), regular.automaton()), encoding.formula);
        } else if (constraint instanceof Circuit circuit) {
            permutations.addTour(circuit.variables(), circuit.first(), false);
        } else if (constraint instanceof Subcircuit subcircuit) {
            permutations.addTour(subcircuit.variables(), subcircuit.first(), true);
        } else if (constraint instanceof Inverse inverse) {
            permutations.add(inverse);
        } else {
            return false;
        }
        return true;
    }

    /** Each set takes a clause for each cell of the domain, and makes more cells. So further ranges go by bounds. */
    private static void addMember(ReifiedMember member, Encoding encoding) {
        ValueLiterals integer = encoding.of(member.variable());
        ValueSet set = member.set();
        if (integer.setCount() >= MOST_SETS && set.rangeCount() == 1 && set.lower(0) < set.upper(0)) {
            double lower = ValueLiterals.bound(set.lower(0));
            double upper = ValueLiterals.bound(set.upper(0));
            encoding.onBounds.add(new Reified(
                    member.binary(), LinearExpression.term(1, member.variable()).between(lower, upper)));
        } else {
            encoding.formula.equate(encoding.truth(member.binary()), integer.member(set));
        }
    }

    /** Other constraints may have enumerated a wide array's index meanwhile. */
    private static boolean encodeArray(Constraint constraint, Encoding encoding) {
        if (constraint instanceof Table table && Elements.isWideArray(table, encoding)) {
            Elements.addLookup(table, encoding);
        } else if (constraint instanceof Table table) {
            addTable(table, encoding);
        }
        return constraint instanceof Table;
    }

    private static void addTable(Table table, Encoding encoding) {
        DiagramClauses.add(Diagram.of(integers(table, encoding), table.tupleCount(), table::entry), encoding.formula);
    }

    private static List<ValueLiterals> integers(Constraint constraint, Encoding encoding) {
        return constraint.variables().stream().map(encoding::of).toList();
    }
}
