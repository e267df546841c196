package org.cinch.bitvector.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.cinch.bitvector.term.Term;

/** Visits the terms that others are computed from, without recursion, since a circuit can be very deep. */
public final class Cones {
    private Cones() {}

    /** The terms that some roots are computed from, the roots included, each after its operands. */
    public static List<Term> of(Collection<Term> roots) {
        return of(roots, Term::operands);
    }

    /** The terms that some roots depend on by an acyclic relation, each after those that it depends on. */
    public static List<Term> of(Collection<Term> roots, Function<Term, List<Term>> dependencies) {
        List<Term> order = new ArrayList<>();
        Set<Term> seen = new HashSet<>();
        Deque<Term> path = new ArrayDeque<>();
        Deque<Iterator<Term>> pending = new ArrayDeque<>();
        pending.push(roots.iterator());
        while (pending.element().hasNext() || !path.isEmpty()) {
            if (pending.element().hasNext()) {
                Term next = pending.element().next();
                if (seen.add(next)) {
                    path.push(next);
                    pending.push(dependencies.apply(next).iterator());
                }
            } else {
                pending.pop();
                order.add(path.pop());
            }
        }
        return order;
    }

    /** A term with some of its parts replaced. The map is extended by the image of every part that is visited. */
    public static Term substitute(Term root, Map<Term, Term> images) {
        for (Term term : of(List.of(root), part -> images.containsKey(part) ? List.of() : part.operands())) {
            if (!images.containsKey(term)) {
                images.put(
                        term,
                        term.with(term.operands().stream().map(images::get).toList()));
            }
        }
        return Objects.requireNonNull(images.get(root));
    }
}
