package org.cinch.ojalgo;

import java.util.ArrayList;
import java.util.List;
import org.cinch.model.Sense;
import org.cinch.result.Duals;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.ConstraintsMetaData;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;

/**
 * Duals as ojAlgo states them. There is one for each side of a row and for each bound, and it is not negative. An
 * equation has one, which is the rate at which the objective improves as the side rises.
 */
final class Multipliers {
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(ModelEntity<?> entity, ConstraintType side, double value) {}

    private Multipliers() {}

    /** The result with the multipliers of the rows, then those of the bounds, and with the reduced costs. */
    static Optimisation.Result attach(Optimisation.Result result, ModelCopy copy, Duals duals) {
        Multipliers multipliers = new Multipliers();
        double improving = copy.model.sense() == Sense.MAXIMIZE ? 1 : -1;
        copy.rows.forEach(row -> multipliers.add(row.original(), improving * duals.dual(row.copy())));
        double[] reducedCosts = new double[copy.variables.size()];
        for (int index = 0; index < reducedCosts.length; index++) {
            reducedCosts[index] = duals.reducedCost(copy.variables.get(index));
            multipliers.add(copy.original.getVariable(index), improving * reducedCosts[index]);
        }
        double[] scaled = new double[multipliers.entries.size()];
        ConstraintsMetaData owners = ConstraintsMetaData.newEntityMap(scaled.length);
        for (int position = 0; position < scaled.length; position++) {
            Entry entry = multipliers.entries.get(position);
            owners.setEntry(position, entry.entity, entry.side);
            // ojAlgo expects the multipliers of its scaled rows, and scales them back as it matches them to those.
            scaled[position] = entry.value / entry.entity.getAdjustmentFactor();
        }
        return result.withDualValues(owners, () -> ArrayR064.wrap(scaled))
                .withReducedGradient(() -> ArrayR064.wrap(reducedCosts));
    }

    private void add(ModelEntity<?> entity, double improvement) {
        if (entity.isEqualityConstraint()) {
            entries.add(new Entry(entity, ConstraintType.EQUALITY, improvement + 0.0));
        }
        if (entity.isLowerConstraint()) {
            entries.add(new Entry(entity, ConstraintType.LOWER, Math.max(0, -improvement)));
        }
        if (entity.isUpperConstraint()) {
            entries.add(new Entry(entity, ConstraintType.UPPER, Math.max(0, improvement)));
        }
    }
}
