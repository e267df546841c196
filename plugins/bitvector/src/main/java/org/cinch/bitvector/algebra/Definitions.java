package org.cinch.bitvector.algebra;

import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cinch.bitvector.term.Operator;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.walk.Cones;
import org.cinch.bitvector.walk.Simulator;
import org.jspecify.annotations.Nullable;

/** The inputs that presolve has replaced by terms, and the way back to their values. */
final class Definitions {
    /** Searches for cycles stop after visiting this many terms in all; the equation then stays a constraint. */
    private static final long MOST_VISITS = 2_000_000;

    private final Map<Term, Term> terms = new HashMap<>();

    /** Includes every term that a definition depends on. An input outside it can't close a cycle. */
    private final Set<Term> mentioned = new HashSet<>();

    private long visits;

    /** Replaces a term by another, if it is an input that is still free and the other does not depend on it. */
    boolean define(Term input, Term definition) {
        if (input.operator() != Operator.INPUT || terms.containsKey(input)) {
            return false;
        }
        List<Term> root = List.of(definition);
        mentioned.addAll(Cones.of(root, term -> mentioned.contains(term) ? List.of() : term.operands()));
        if (mentioned.contains(input) && !definition.isConstant()) {
            if (visits > MOST_VISITS) {
                return false;
            }
            List<Term> cone = cone(root);
            visits += cone.size();
            if (cone.contains(input)) {
                return false;
            }
        }
        terms.put(input, definition);
        return true;
    }

    /** What an input has been replaced by, or null. */
    @Nullable
    Term of(Term input) {
        return terms.get(input);
    }

    /** As {@link Cones#of}, where a replaced input depends on its definition. */
    List<Term> cone(Collection<Term> roots) {
        return Cones.of(roots, term -> {
            Term definition = terms.get(term);
            return definition == null ? term.operands() : List.of(definition);
        });
    }

    /** Adds the values of the replaced inputs to those of the free ones. */
    Map<Term, BigInteger> complete(Map<Term, BigInteger> free) {
        Map<Term, BigInteger> values = new HashMap<>(free);
        for (Term term : cone(terms.keySet())) {
            Term definition = terms.get(term);
            if (definition != null) {
                values.put(term, values.get(definition));
            } else if (!values.containsKey(term)) {
                values.put(
                        term,
                        Simulator.apply(
                                term, term.operands().stream().map(values::get).toList()));
            }
        }
        values.keySet().removeIf(term -> term.operator() != Operator.INPUT);
        return values;
    }
}
