package org.cinch.mip.satisfiability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cinch.format.FormulaReader.Encoding;
import org.cinch.model.Assignment;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.eclipse.collections.api.block.predicate.primitive.IntPredicate;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.api.map.primitive.IntObjectMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/** Rows over numbered variables. Only those that occur are created, so a header alone can't claim memory. */
final class Formula {
    /** The numbers above this one stand for products and violations. */
    static final int MOST_VARIABLES = 1_000_000_000;

    private final List<PseudoBooleanRow> rows = new ArrayList<>();
    private final Map<IntList, Integer> products = new HashMap<>();
    private final List<String> auxiliaryNames = new ArrayList<>();
    private final IntObjectHashMap<PseudoBooleanRow> softRows = new IntObjectHashMap<>();

    void add(PseudoBooleanRow row) {
        rows.add(row);
    }

    void addClause(LiteralSum clause) {
        add(new PseudoBooleanRow(clause, true, false, 1));
    }

    /** A literal that is true exactly when all of these are. */
    int product(IntArrayList factors) {
        if (factors.size() == 1) {
            return factors.get(0);
        }
        Integer known = products.get(factors.sortThis());
        if (known != null) {
            return known;
        }
        int product = auxiliary("product" + (products.size() + 1));
        products.put(factors, product);
        LiteralSum unlessOneFails = new LiteralSum().add(1, product);
        for (int factor : factors.toArray()) {
            addClause(new LiteralSum().add(1, -product).add(1, factor));
            unlessOneFails.add(1, -factor);
        }
        addClause(unlessOneFails);
        return product;
    }

    /** A literal that stands for the violation of a soft row, which has a position among the file's rows. */
    int violation(PseudoBooleanRow row, long position) {
        int violated = auxiliary("violated" + position);
        softRows.put(violated, row);
        return violated;
    }

    /** @param objective null for a question of satisfiability alone */
    Encoding encode(int declaredVariables, Sense sense, @Nullable LiteralSum objective) {
        LiteralSum costs = objective == null ? new LiteralSum() : objective;
        IntHashSet numbers = new IntHashSet();
        costs.literals().each(literal -> numbers.add(Math.abs(literal)));
        for (PseudoBooleanRow row : rows) {
            row.sum().literals().each(literal -> numbers.add(Math.abs(literal)));
        }
        Model model = new Model("unnamed");
        IntObjectHashMap<Variable> variables = new IntObjectHashMap<>();
        int variableCount = declaredVariables;
        for (int number : numbers.toSortedArray()) {
            boolean own = number <= MOST_VARIABLES;
            variables.put(number, model.binary(own ? "x" + number : auxiliaryNames.get(number - MOST_VARIABLES - 1)));
            variableCount = own ? Math.max(variableCount, number) : variableCount;
        }
        model.optimize(sense, costs.toExpression(variables));
        for (PseudoBooleanRow row : rows) {
            model.add(row.toConstraint(variables));
        }
        Cost cost = new Cost(costs, softRows, variables);
        return new Encoding(model, variableCount, objective == null ? Optional.empty() : Optional.of(cost::of));
    }

    private int auxiliary(String name) {
        auxiliaryNames.add(name);
        return MOST_VARIABLES + auxiliaryNames.size();
    }

    /** The objective in integers. A soft row is paid for only if it is violated, whatever its binary says. */
    private record Cost(
            LiteralSum objective, IntObjectMap<PseudoBooleanRow> softRows, IntObjectMap<Variable> variables) {
        long of(Assignment values) {
            IntPredicate isTrue = number -> values.value(variables.get(number)) > 0.5;
            return objective.value(number ->
                    softRows.containsKey(number) ? !softRows.get(number).holds(isTrue) : isTrue.accept(number));
        }
    }
}
