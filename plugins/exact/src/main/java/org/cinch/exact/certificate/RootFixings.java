package org.cinch.exact.certificate;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.BoundPath;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Inequality;
import org.cinch.exact.proof.Scope;
import org.cinch.exact.proof.Terms;
import org.cinch.numerics.Rational;
import org.cinch.state.Side;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * Rids inequalities of the variables that the root has fixed. That is derived once for each, and spares every line in
 * the tree a bound for each such variable.
 */
final class RootFixings {
    private final Scope root;
    private final IntObjectHashMap<Rational> values = new IntObjectHashMap<>();

    /** Empty for an inequality that stays as it is, since a value that is its own key would never be collected. */
    private final Map<Inequality, Optional<Inequality>> reduced = new WeakHashMap<>();

    RootFixings(Scope root, BoundPath.View bounds, int columnCount) {
        this.root = root;
        for (int column = 0; column < columnCount; column++) {
            Bound lower = bounds.get(column, Side.LOWER);
            Bound upper = bounds.get(column, Side.UPPER);
            if (lower != null && upper != null && lower.exact().equals(upper.exact())) {
                values.put(column, lower.exact());
            }
        }
    }

    Scope root() {
        return root;
    }

    Inequality reduce(Inequality row) {
        return values.isEmpty()
                ? row
                : reduced.computeIfAbsent(row, this::shorter).orElse(row);
    }

    private Optional<Inequality> shorter(Inequality row) {
        Terms terms = row.terms();
        Terms rest = terms.without(values::containsKey);
        if (rest.size() == terms.size()) {
            return Optional.empty();
        }
        Rational side = row.side();
        for (int position = 0; position < terms.size(); position++) {
            Rational value = values.get(terms.column(position));
            side = value == null
                    ? side
                    : side.subtract(terms.coefficient(position).multiply(value));
        }
        return Optional.of(new Inequality(rest, side, Derivation.Sum.of(root, row)));
    }
}
