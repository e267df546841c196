package org.cinch.bitvector.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cinch.bitvector.term.Operator;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.walk.Cones;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** A conjunction of conditions after word-level presolve. It is satisfiable exactly if the original is. */
public final class Reduction {
    private static final int MOST_ROUNDS = 8;

    private final Rewriter rewriter = new Rewriter();
    private final Definitions definitions = new Definitions();
    private List<Fact> facts;

    /** Presolves the claim that all of some conditions hold. */
    public Reduction(List<Term> conditions) {
        facts = split(
                conditions.stream().map(condition -> new Fact(condition, true)).toList());
        rewriteWhileUseful();
        if (absorbOperands()) {
            rewriteWhileUseful();
        }
    }

    /** What is left to satisfy. Terms that these don't depend on are irrelevant. */
    public List<Fact> facts() {
        return facts;
    }

    /** Turns values of the inputs that satisfy the facts into values that satisfy the original conditions. */
    public Map<Term, BigInteger> restore(Map<Term, BigInteger> inputs) {
        return definitions.complete(inputs);
    }

    private void rewriteWhileUseful() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Fact> before = facts;
            facts = split(rewrite(facts.stream().filter(fact -> !defines(fact)).toList()));
            if (facts.equals(before)) {
                return;
            }
        }
    }

    /** Turns a fact into the definition of an input, if it is one. */
    private boolean defines(Fact fact) {
        Term condition = fact.condition();
        if (condition.operator() == Operator.INPUT) {
            return definitions.define(condition, condition.terms().constant(fact.holds() ? 1 : 0, 1));
        }
        boolean equates = condition.operator() == (fact.holds() ? Operator.EQUAL : Operator.XOR);
        return equates
                && (definitions.define(condition.operand(0), condition.operand(1))
                        || definitions.define(condition.operand(1), condition.operand(0)));
    }

    /**
     * Rewrites each term once. Where a stated condition is an operand, its value takes its place. That loses nothing,
     * since the fact itself stays, and rests only on facts below it.
     */
    private List<Fact> rewrite(List<Fact> stated) {
        Map<Term, Term> known = new HashMap<>();
        for (Fact fact : stated) {
            Term value = fact.condition().terms().constant(fact.holds() ? 1 : 0, 1);
            known.put(fact.condition(), rewriter.simplify(value));
        }
        Map<Term, Term> images = new HashMap<>();
        for (Term term : definitions.cone(stated.stream().map(Fact::condition).toList())) {
            Term definition = definitions.of(term);
            List<Term> operands = term.operands().stream()
                    .map(operand -> known.getOrDefault(operand, images.get(operand)))
                    .toList();
            images.put(term, definition != null ? images.get(definition) : rewriter.simplify(term.with(operands)));
        }
        return stated.stream()
                .map(fact -> new Fact(Objects.requireNonNull(images.get(fact.condition())), fact.holds()))
                .toList();
    }

    /**
     * An input that is used once, in an operation that can be undone, can give the result any value. The result then
     * becomes the input, and the other operand is irrelevant (Achterberg 2007, 15.2).
     */
    private boolean absorbOperands() {
        List<Term> cone = Cones.of(facts.stream().map(Fact::condition).toList());
        ObjectIntHashMap<Term> uses = new ObjectIntHashMap<>();
        facts.forEach(fact -> uses.addToValue(fact.condition(), 1));
        cone.forEach(term -> term.operands().forEach(operand -> uses.addToValue(operand, 1)));
        boolean changed = false;
        for (Term term : cone) {
            Operator operator = term.operator();
            boolean open = operator == Operator.ADD || operator == Operator.SUBTRACT || operator == Operator.XOR;
            for (int position = 0; open && position < 2; position++) {
                Term input = term.operand(position);
                if (input.operator() == Operator.INPUT && uses.get(input) == 1) {
                    Term result = input.terms().input(input.name() + "'", input.width());
                    open = !definitions.define(input, undo(term, position, result));
                    changed |= !open;
                }
            }
        }
        return changed;
    }

    /** The value of one operand that gives an operation some result. */
    private static Term undo(Term operation, int position, Term result) {
        Term other = operation.operand(1 - position);
        return switch (operation.operator()) {
            case ADD -> result.minus(other);
            case SUBTRACT -> position == 0 ? result.plus(other) : other.minus(result);
            default -> result.xor(other);
        };
    }

    /** Takes conjunctions apart and drops what is true. If something is false, nothing else is left. */
    private static List<Fact> split(List<Fact> whole) {
        List<Fact> parts = new ArrayList<>();
        Set<Fact> seen = new HashSet<>();
        Deque<Fact> open = new ArrayDeque<>(whole);
        while (!open.isEmpty()) {
            Fact fact = open.remove();
            Term condition = fact.condition();
            if (!seen.add(fact)) {
                continue;
            }
            if (condition.operator() == Operator.NOT) {
                open.push(new Fact(condition.operand(0), !fact.holds()));
            } else if (condition.operator() == (fact.holds() ? Operator.AND : Operator.OR)) {
                open.push(new Fact(condition.operand(1), fact.holds()));
                open.push(new Fact(condition.operand(0), fact.holds()));
            } else if (!condition.isConstant()) {
                parts.add(fact);
            } else if (condition.value().testBit(0) != fact.holds()) {
                return List.of(fact);
            }
        }
        return parts;
    }
}
