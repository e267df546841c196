package org.cinch.bitvector;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cinch.Solver;
import org.cinch.bitvector.encoding.Query;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.term.Terms;
import org.cinch.bitvector.walk.Cones;
import org.cinch.bitvector.walk.Simulator;
import org.cinch.result.Result;
import org.cinch.result.Status;

/**
 * Inputs, registers and the terms over them. A term describes a signal at any time step, until {@link #at} ties it to
 * one. A circuit is for one thread at a time.
 */
public final class Circuit {
    private final Terms terms = new Terms();
    private final List<Term> inputs = new ArrayList<>();
    private final Set<Term> registers = new LinkedHashSet<>();
    private final Map<Term, Term> initialValues = new HashMap<>();
    private final Map<Term, Term> nextValues = new HashMap<>();

    /** For each time step so far, the copies of terms. */
    private final List<Map<Term, Term>> steps = new ArrayList<>();

    /** An empty circuit. */
    public Circuit() {}

    /** Adds a signal that takes any value at each step. */
    public Term input(String name, int width) {
        Term input = terms.input(name, width);
        inputs.add(input);
        for (int step = 0; step < steps.size(); step++) {
            steps.get(step).put(input, copy(input, step));
        }
        return input;
    }

    /** Adds a signal that holds state. It starts at any value and keeps it, unless told otherwise. */
    public Term register(String name, int width) {
        requireNotUnrolled();
        Term register = terms.input(name, width);
        registers.add(register);
        return register;
    }

    /** The lowest bits of a value in two's complement. */
    public Term constant(long value, int width) {
        return terms.constant(value, width);
    }

    /** The lowest bits of a value in two's complement. */
    public Term constant(BigInteger value, int width) {
        return terms.constant(value, width);
    }

    /** Gives a register a constant value at step 0. */
    public void setInitial(Term register, Term constant) {
        if (!constant.isConstant()) {
            throw new IllegalArgumentException("the initial value of " + register + " must be a constant");
        }
        assign(initialValues, register, constant);
    }

    /** Has a register take, at each later step, the value that a term had at the step before. */
    public void setNext(Term register, Term value) {
        assign(nextValues, register, value);
    }

    /** A term's value at a time step, counted from 0. From then on, registers can't be added or changed. */
    public Term at(int step, Term term) {
        if (step < 0) {
            throw new IllegalArgumentException("time steps start at 0, not at " + step);
        }
        requireOwn(term);
        while (steps.size() <= step) {
            unroll();
        }
        return Cones.substitute(term, steps.get(step));
    }

    /** The condition that another one holds at each of so many first steps. */
    public Term throughout(int stepCount, Term condition) {
        Term all = terms.constant(1, 1);
        for (int step = 0; step < stepCount; step++) {
            all = all.and(at(step, condition));
        }
        return all;
    }

    /** Checks a property with the standard solver. */
    public Verdict check(Term property) {
        return check(property, Solver.standard());
    }

    /**
     * Checks that a condition holds for all inputs. Signals that are not tied to a step are taken at step 0.
     *
     * @throws IllegalArgumentException if it is not one bit wide, or too large to encode
     */
    public Verdict check(Term property, Solver solver) {
        if (property.width() != 1) {
            throw new IllegalArgumentException("a property has 1 bit, not " + property.width());
        }
        Query query = new Query("circuit", List.of(at(0, property).not()));
        Result result = solver.solve(query.model());
        if (result.best().isPresent()) {
            Simulator simulator = query.replay(result.best().get());
            return new Verdict.Counterexample(term -> simulator.value(at(0, term)), result.statistics());
        }
        return result.status() == Status.INFEASIBLE
                ? new Verdict.Proof(result.statistics())
                : new Verdict.Unknown(result.status(), result.statistics());
    }

    private void unroll() {
        int step = steps.size();
        Map<Term, Term> copies = new HashMap<>();
        inputs.forEach(input -> copies.put(input, copy(input, step)));
        for (Term register : registers) {
            copies.put(
                    register,
                    step == 0
                            ? initialValues.getOrDefault(register, copy(register, 0))
                            : Cones.substitute(nextValues.getOrDefault(register, register), steps.get(step - 1)));
        }
        steps.add(copies);
    }

    private Term copy(Term signal, int step) {
        return terms.input(signal.name() + "@" + step, signal.width());
    }

    private void assign(Map<Term, Term> values, Term register, Term value) {
        requireNotUnrolled();
        requireOwn(value);
        if (!registers.contains(register)) {
            throw new IllegalArgumentException(register + " is not a register of this circuit");
        } else if (register.width() != value.width()) {
            throw new IllegalArgumentException(register + " has " + register.width() + " bits, not " + value.width());
        }
        values.put(register, value);
    }

    private void requireOwn(Term term) {
        if (!terms.equals(term.terms())) {
            throw new IllegalArgumentException("the term " + term + " belongs to another circuit");
        }
    }

    private void requireNotUnrolled() {
        if (!steps.isEmpty()) {
            throw new IllegalStateException("registers can't be changed once the circuit has been unrolled or checked");
        }
    }
}
