package org.cinch.mip.satisfiability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/** Rows over numbered variables. Only those that occur are created, so a header alone can't claim memory. */
final class Formula {
    /** The numbers above this one stand for products. */
    static final int MOST_VARIABLES = 1_000_000_000;

    private record Row(double lower, LiteralSum sum, double upper) {}

    private final List<Row> rows = new ArrayList<>();
    private final Map<IntList, Integer> products = new HashMap<>();

    void add(double lower, LiteralSum sum, double upper) {
        rows.add(new Row(lower, sum, upper));
    }

    void addClause(LiteralSum clause) {
        add(1, clause, Double.POSITIVE_INFINITY);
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
        int product = MOST_VARIABLES + 1 + products.size();
        products.put(factors, product);
        LiteralSum unlessOneFails = new LiteralSum().add(1, product);
        for (int factor : factors.toArray()) {
            addClause(new LiteralSum().add(1, -product).add(1, factor));
            unlessOneFails.add(1, -factor);
        }
        addClause(unlessOneFails);
        return product;
    }

    Model toModel(Sense sense, LiteralSum objective) {
        IntHashSet numbers = new IntHashSet();
        objective.literals().each(literal -> numbers.add(Math.abs(literal)));
        for (Row row : rows) {
            row.sum().literals().each(literal -> numbers.add(Math.abs(literal)));
        }
        Model model = new Model("unnamed");
        IntObjectHashMap<Variable> variables = new IntObjectHashMap<>();
        for (int number : numbers.toSortedArray()) {
            String name = number <= MOST_VARIABLES ? "x" + number : "product" + (number - MOST_VARIABLES);
            variables.put(number, model.binary(name));
        }
        model.optimize(sense, objective.toExpression(variables));
        for (Row row : rows) {
            model.add(row.sum().toExpression(variables).between(row.lower(), row.upper()));
        }
        return model;
    }
}
