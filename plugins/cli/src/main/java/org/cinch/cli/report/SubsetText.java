package org.cinch.cli.report;

import java.io.PrintWriter;
import org.cinch.result.InfeasibleSubset;
import org.cinch.result.Status;

/** The reason for an infeasibility, for people to read. */
public final class SubsetText {
    private SubsetText() {}

    /** Prints a line for each constraint and bound. */
    public static void print(PrintWriter out, InfeasibleSubset subset) {
        if (subset.status() != Status.INFEASIBLE) {
            out.println(
                    subset.status() == Status.OPTIMAL
                            ? "The model is feasible."
                            : "Stopped before it was known whether the model is feasible.");
            return;
        }
        out.println("The model is infeasible. These can't all hold"
                + (subset.irreducible() ? ", and none can be left out:" : ", though some may not be needed:"));
        subset.constraints().forEach(member -> out.println("  " + member.name() + ": " + member.constraint()));
        subset.lowerBounds()
                .forEach(variable -> out.println("  " + variable + " >= " + Numbers.exact(variable.lower())));
        subset.upperBounds()
                .forEach(variable -> out.println("  " + variable + " <= " + Numbers.exact(variable.upper())));
    }
}
