package org.cinch.flatzinc.translation;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.cinch.cp.constraint.Automaton;
import org.cinch.cp.constraint.Circuit;
import org.cinch.cp.constraint.Inverse;
import org.cinch.cp.constraint.Regular;
import org.cinch.cp.constraint.Subcircuit;
import org.cinch.cp.constraint.Table;
import org.cinch.cp.constraint.ValueSet;
import org.cinch.flatzinc.syntax.Call;
import org.cinch.flatzinc.syntax.Type;
import org.cinch.format.InputException;
import org.cinch.mip.constraint.AllDifferent;
import org.cinch.model.Model;
import org.cinch.model.Variable;

/** The constraints on values that Cinch's MiniZinc library declares, in {@code cinch_natives.mzn}. */
record Globals(Model model, Variables variables, Logic logic) {
    /** Returns whether the call is one of these. */
    boolean translate(Call call) throws InputException {
        switch (call.name()) {
            case "cinch_all_different" -> allDifferent(call);
            case "cinch_table" -> table(call);
            case "cinch_regular" -> regular(call);
            case "cinch_circuit", "cinch_subcircuit" -> {
                call.requireSize(2);
                List<Variable> successors = plain(call, 0);
                int first = call.index(1);
                model.add(
                        call.name().equals("cinch_circuit")
                                ? new Circuit(successors, first)
                                : new Subcircuit(successors, first));
            }
            case "cinch_inverse" -> {
                call.requireSize(4);
                call.requireSameLength(0, 2);
                model.add(new Inverse(plain(call, 0), call.index(1), plain(call, 2), call.index(3)));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void allDifferent(Call call) throws InputException {
        call.requireSize(1);
        List<Variable> all = plain(call, 0);
        if (new HashSet<>(all).size() < all.size()) {
            logic.contradiction();
        } else if (all.size() > 1) {
            model.add(new AllDifferent(all));
        }
    }

    /** The tuples are restated for the operands' own variables, which need no copies then. */
    private void table(Call call) throws InputException {
        call.requireSize(2);
        List<Operand> operands = variables.operands(call, 0, Type.INT);
        operands.replaceAll(operand -> operand.variable() == null ? Operand.of(variables.plain(operand)) : operand);
        double[] entries = call.constants(1, Type.INT);
        int width = operands.size();
        if (width == 0 || entries.length % width != 0) {
            throw call.error("has " + entries.length + " entries, which are no tuples for " + width + " variables");
        }
        long[][] tuples = new long[entries.length / width][width];
        for (int entry = 0; entry < entries.length; entry++) {
            tuples[entry / width][entry % width] =
                    (long) operands.get(entry % width).preimage(entries[entry]);
        }
        model.add(new Table(
                operands.stream()
                        .map(operand -> Objects.requireNonNull(operand.variable()))
                        .toList(),
                tuples));
    }

    /** MiniZinc numbers the states from 1, and rejects by state 0. */
    private void regular(Call call) throws InputException {
        call.requireSize(6);
        int states = call.index(1);
        double[] targets = call.constants(3, Type.INT);
        if (states < 1 || targets.length == 0 || targets.length % states != 0) {
            throw call.error("has " + targets.length + " transitions, which are no table for " + states + " states");
        }
        int symbols = targets.length / states;
        int[][] transitions = new int[states][symbols];
        for (int entry = 0; entry < targets.length; entry++) {
            transitions[entry / symbols][entry % symbols] = (int) targets[entry] - 1;
        }
        ValueSet accepting = new Operand(null, 1, 1).preimage(call.set(5));
        model.add(new Regular(plain(call, 0), new Automaton(transitions, call.index(2), call.index(4) - 1, accepting)));
    }

    private List<Variable> plain(Call call, int position) throws InputException {
        return variables.plain(variables.operands(call, position, Type.INT));
    }
}
