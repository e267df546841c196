package org.cinch.bitvector.smtlib;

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
import java.util.function.Supplier;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.term.Terms;
import org.cinch.bitvector.walk.Cones;

/** Turns expressions into terms. It keeps the names in scope, and a stack of its own in place of recursion. */
final class Evaluator {
    /** Functions that call each other can grow exponentially; this many copied terms end that. */
    private static final long MOST_EXPANSION = 20_000_000;

    private final Terms terms;
    private final Map<String, Macro> globals = new HashMap<>();

    /** The values of each name that a let or a parameter binds, the innermost first. */
    private final Map<String, Deque<Value>> locals = new HashMap<>();

    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final List<Value> results = new ArrayList<>();
    private long expansion;

    /** A constant, or a function whose parameters are inputs that each call replaces. */
    private record Macro(List<Value> parameters, Value body) {}

    Evaluator(Terms terms) {
        this.terms = terms;
        globals.put("true", new Macro(List.of(), Value.truth(terms.constant(1, 1))));
        globals.put("false", new Macro(List.of(), Value.truth(terms.constant(0, 1))));
    }

    void define(SExpression name, List<Value> parameters, Value body) {
        if (globals.putIfAbsent(name.symbol(), new Macro(parameters, body)) != null) {
            throw name.refusal(name + " is already defined");
        }
    }

    /** The value of an expression, in which some names have given values. */
    Value evaluate(SExpression expression, List<SExpression> names, List<Value> values) {
        bind(names, values);
        visitLater(List.of(expression));
        while (!tasks.isEmpty()) {
            tasks.pop().run();
        }
        unbind(names);
        return take(1).get(0);
    }

    private void visitLater(List<SExpression> expressions) {
        for (int position = expressions.size() - 1; position >= 0; position--) {
            SExpression expression = expressions.get(position);
            tasks.push(() -> visit(expression));
        }
    }

    private void visit(SExpression expression) {
        List<SExpression> parts = expression.parts();
        if (!expression.isList() || expression.startsWith("_")) {
            results.add(guarded(expression, "", () -> expression.isList() ? decimal(expression) : leaf(expression)));
        } else if (expression.startsWith("forall") || expression.startsWith("exists")) {
            throw expression.refusal("quantifiers (" + parts.get(0).text() + ") are not supported");
        } else if (expression.startsWith("let")) {
            visitLet(expression.parts(3, "(let ((NAME TERM) ...) TERM)"));
        } else if (parts.size() < 2) {
            throw expression.refusal("expected a function and its operands between the parentheses");
        } else if (expression.startsWith("!")) {
            tasks.push(() -> annotate(parts));
            visitLater(parts.subList(1, 2));
        } else {
            refuseArrays(parts.get(0));
            tasks.push(() -> results.add(call(parts.get(0), take(parts.size() - 1))));
            visitLater(parts.subList(1, parts.size()));
        }
    }

    /** All values are worked out before any name is bound. */
    private void visitLet(List<SExpression> parts) {
        List<SExpression> names = new ArrayList<>();
        List<SExpression> values = new ArrayList<>();
        for (SExpression binding : parts.get(1).list("((NAME TERM) ...)")) {
            names.add(binding.parts(2, "(NAME TERM)").get(0));
            values.add(binding.parts().get(1));
        }
        tasks.push(() -> unbind(names));
        visitLater(parts.subList(2, 3));
        tasks.push(() -> bind(names, take(names.size())));
        visitLater(values);
    }

    private void annotate(List<SExpression> parts) {
        for (int position = 2; position + 1 < parts.size(); position++) {
            if (parts.get(position).is(":named")) {
                define(parts.get(position + 1), List.of(), results.get(results.size() - 1));
            }
        }
    }

    private void refuseArrays(SExpression function) {
        if ((function.is("select") || function.is("store")) && !globals.containsKey(function.text())) {
            throw function.refusal("arrays (" + function.text() + ") are not supported");
        } else if (function.startsWith("as")) {
            throw function.refusal("arrays and other functions that need 'as' are not supported");
        }
    }

    private Value leaf(SExpression token) {
        String text = token.text();
        if (token.kind() == SExpression.Kind.WORD && text.startsWith("#")) {
            if (!text.matches("#b[01]+|#x[0-9a-fA-F]+")) {
                throw token.refusal(token + " is neither a binary nor a hexadecimal constant");
            }
            int bitsPerDigit = text.charAt(1) == 'b' ? 1 : 4;
            BigInteger value = new BigInteger(text.substring(2), 1 << bitsPerDigit);
            return Value.vector(terms.constant(value, bitsPerDigit * (text.length() - 2)));
        } else if (token.kind() == SExpression.Kind.WORD && SExpression.isNumeral(text)) {
            throw token.refusal("the number " + token + " has no width; write it as in (_ bv5 8)");
        }
        Deque<Value> bound = locals.get(token.symbol());
        Macro macro = globals.get(text);
        if (bound != null && !bound.isEmpty()) {
            return bound.element();
        } else if (macro == null) {
            throw token.refusal(token + " is not declared");
        }
        return expand(macro, List.of());
    }

    private Value decimal(SExpression constant) {
        List<SExpression> parts = constant.parts(3, "(_ bvVALUE WIDTH)");
        String name = parts.get(1).text();
        if (!name.startsWith("bv") || !SExpression.isNumeral(name.substring(2))) {
            throw constant.refusal("expected (_ bvVALUE WIDTH)");
        }
        return Value.vector(
                terms.constant(new BigInteger(name.substring(2)), parts.get(2).size()));
    }

    private Value call(SExpression function, List<Value> arguments) {
        List<SExpression> parts = function.parts();
        boolean isIndexed = function.startsWith("_") && parts.size() > 1;
        SExpression name = isIndexed ? parts.get(1) : function;
        Macro macro = globals.get(name.symbol());
        return guarded(function, name + ": ", () -> {
            Value value = isIndexed
                    ? Theory.applyIndexed(name.text(), parts.subList(2, parts.size()), arguments)
                    : macro != null ? expand(macro, arguments) : Theory.apply(name.text(), arguments);
            if (value == null) {
                throw name.refusal(name + " is not a function of QF_BV, nor defined");
            }
            return value;
        });
    }

    private Value expand(Macro macro, List<Value> arguments) {
        if (Theory.exactly(macro.parameters.size(), arguments).isEmpty()) {
            return macro.body;
        }
        Map<Term, Term> images = new HashMap<>();
        for (int position = 0; position < arguments.size(); position++) {
            Value parameter = macro.parameters.get(position);
            images.put(parameter.term(), arguments.get(position).as(parameter.sort()));
        }
        Term term = Cones.substitute(macro.body.term(), images);
        expansion += images.size();
        if (expansion > MOST_EXPANSION) {
            throw new IllegalArgumentException("calls expand to more than " + MOST_EXPANSION + " terms");
        }
        return new Value(term, macro.body.isBoolean());
    }

    private void bind(List<SExpression> names, List<Value> values) {
        Set<String> seen = new HashSet<>();
        for (int position = 0; position < names.size(); position++) {
            SExpression name = names.get(position);
            if (!seen.add(name.symbol())) {
                throw name.refusal(name + " is bound twice");
            }
            locals.computeIfAbsent(name.text(), first -> new ArrayDeque<>(1)).push(values.get(position));
        }
    }

    private void unbind(List<SExpression> names) {
        names.forEach(name -> Objects.requireNonNull(locals.get(name.text())).pop());
    }

    private List<Value> take(int count) {
        List<Value> last = results.subList(results.size() - count, results.size());
        List<Value> taken = List.copyOf(last);
        last.clear();
        return taken;
    }

    /** Gives a complaint about sorts or sizes its place. */
    private static Value guarded(SExpression place, String prefix, Supplier<Value> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException misfit) {
            throw place.refusal(prefix + misfit.getMessage());
        }
    }
}
