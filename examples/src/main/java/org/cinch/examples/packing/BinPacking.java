package org.cinch.examples.packing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cinch.Solver;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.ModifiableRow;
import org.cinch.model.Solution;
import org.cinch.result.Result;

/**
 * The model has one row per item, which must be in exactly one bin, and no variables at all: each way to fill a bin is
 * a column, and the pricer makes the few that are needed.
 */
public final class BinPacking {
    private BinPacking() {}

    public static void main(String[] arguments) {
        int[] sizes = new Random(1).ints(60, 20, 100).toArray();
        Solution packing = pack(sizes, 150).best().orElseThrow();
        packing.columns().keySet().forEach(bin -> System.out.println(((Bin) bin).items()));
    }

    /** Packs items into the fewest bins. The columns of the solution are {@link Bin}s. */
    public static Result pack(int[] sizes, int capacity) {
        return pack(Solver.standard(), sizes, capacity);
    }

    /** The same, with other settings. */
    public static Result pack(Solver solver, int[] sizes, int capacity) {
        Model model = new Model("packing");
        List<ModifiableRow> rows = new ArrayList<>();
        for (int item = 0; item < sizes.length; item++) {
            rows.add(model.add("item" + item, LinearExpression.sum().equalTo(1).modifiable()));
        }
        return solver.plugin(registry -> registry.pricer(
                        "bins", "Fills a bin by its items' duals.", search -> new BinPricer(rows, sizes, capacity)))
                .solve(model);
    }
}
