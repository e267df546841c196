package org.cinch.bitvector.smtlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.term.Terms;

/** Carries out the commands of a script, and collects what its one {@code check-sat} asks. */
final class Script {
    private final Terms terms = new Terms();
    private final Evaluator evaluator = new Evaluator(terms);
    private final Map<String, Sort> sorts = new HashMap<>(Map.of("Bool", Sort.BOOLEAN));
    private final List<Value> declared = new ArrayList<>();
    private final List<Term> assertions = new ArrayList<>();
    private boolean isChecked;

    /** The declared constants, in order. */
    List<Value> declared() {
        return declared;
    }

    List<Term> assertions() {
        return assertions;
    }

    boolean isChecked() {
        return isChecked;
    }

    void run(SExpression command) {
        if (command.parts().isEmpty()) {
            throw command.refusal("expected a command such as (assert ...), not " + command);
        }
        try {
            dispatch(command.parts().get(0), command);
        } catch (IllegalArgumentException misfit) {
            throw command.refusal(command.parts().get(0) + ": " + misfit.getMessage());
        }
    }

    private void dispatch(SExpression name, SExpression command) {
        switch (name.symbol()) {
            case "set-logic", "set-option", "set-info", "echo", "exit" -> {}
            case "get-model", "get-value", "get-info", "get-option", "get-assignment", "get-assertions" -> {}
            case "get-proof", "get-unsat-core" -> {}
            case "declare-const" -> {
                List<SExpression> parts = command.parts(3, "(declare-const NAME SORT)");
                declare(parts.get(1), parts.get(2));
            }
            case "declare-fun" -> {
                List<SExpression> parts = command.parts(4, "(declare-fun NAME () SORT)");
                if (!parts.get(2).list("() before the sort").isEmpty()) {
                    throw command.refusal("uninterpreted functions (" + parts.get(1) + ") are not supported");
                }
                declare(parts.get(1), parts.get(3));
            }
            case "define-const" -> {
                List<SExpression> parts = command.parts(4, "(define-const NAME SORT TERM)");
                define(parts.get(1), List.of(), parts.get(2), parts.get(3));
            }
            case "define-fun" -> {
                List<SExpression> parts = command.parts(5, "(define-fun NAME ((NAME SORT) ...) SORT TERM)");
                define(parts.get(1), parts.get(2).list("((NAME SORT) ...)"), parts.get(3), parts.get(4));
            }
            case "define-sort" -> {
                List<SExpression> parts = command.parts(4, "(define-sort NAME () SORT)");
                Sort sort = sort(parts.get(3));
                parts.get(2).parts(0, "(), as sorts with parameters are not supported");
                if (sorts.putIfAbsent(parts.get(1).symbol(), sort) != null) {
                    throw command.refusal("the sort " + parts.get(1) + " is already defined");
                }
            }
            case "assert" -> {
                requireUnchecked(command, "an assertion after check-sat would go unchecked");
                SExpression claim = command.parts(2, "(assert TERM)").get(1);
                assertions.add(evaluator.evaluate(claim, List.of(), List.of()).as(Sort.BOOLEAN));
            }
            case "check-sat" -> {
                requireUnchecked(command, "only one check-sat is supported");
                command.parts(1, "(check-sat)");
                isChecked = true;
            }
            case "push", "pop", "reset", "reset-assertions", "check-sat-assuming" ->
                throw command.refusal("incremental solving (" + name.text() + ") is not supported");
            default -> throw command.refusal("the command " + name + " is not supported");
        }
    }

    private void requireUnchecked(SExpression command, String complaint) {
        if (isChecked) {
            throw command.refusal(complaint);
        }
    }

    private void declare(SExpression name, SExpression sort) {
        Value constant = input(name, sort);
        evaluator.define(name, List.of(), constant);
        declared.add(constant);
    }

    private void define(SExpression name, List<SExpression> parameters, SExpression sort, SExpression body) {
        List<SExpression> names = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (SExpression parameter : parameters) {
            List<SExpression> parts = parameter.parts(2, "(NAME SORT)");
            names.add(parts.get(0));
            values.add(input(parts.get(0), parts.get(1)));
        }
        Sort result = sort(sort);
        Term term = evaluator.evaluate(body, names, values).as(result);
        evaluator.define(name, values, new Value(term, result.isBoolean()));
    }

    private Value input(SExpression name, SExpression sortName) {
        Sort sort = sort(sortName);
        return new Value(terms.input(name.symbol(), sort.width()), sort.isBoolean());
    }

    private Sort sort(SExpression sort) {
        List<SExpression> parts = sort.parts();
        if (sort.startsWith("Array")) {
            throw sort.refusal("arrays are not supported");
        } else if (sort.startsWith("_") && parts.size() == 3 && parts.get(1).is("BitVec")) {
            return new Sort(false, parts.get(2).size());
        }
        Sort named = sort.isList() ? null : sorts.get(sort.symbol());
        if (named == null) {
            throw sort.refusal("expected the sort Bool or (_ BitVec WIDTH), not " + sort);
        }
        return named;
    }
}
