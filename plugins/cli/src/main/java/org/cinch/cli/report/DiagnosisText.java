package org.cinch.cli.report;

import java.io.PrintWriter;
import org.cinch.result.Diagnosis;
import org.cinch.result.Status;

/** The reason for an infeasibility, for people to read. */
public final class DiagnosisText {
    private DiagnosisText() {}

    /** Prints a line for each constraint and bound. */
    public static void print(PrintWriter out, Diagnosis diagnosis) {
        if (diagnosis.status() != Status.INFEASIBLE) {
            out.println(
                    diagnosis.status() == Status.OPTIMAL
                            ? "The model is feasible."
                            : "Stopped before it was known whether the model is feasible.");
            return;
        }
        out.println("The model is infeasible. These can't all hold"
                + (diagnosis.irreducible() ? ", and none can be left out:" : ", though some may not be needed:"));
        diagnosis.constraints().forEach(member -> out.println("  " + member.name() + ": " + member.constraint()));
        diagnosis
                .lowerBounds()
                .forEach(variable -> out.println("  " + variable + " >= " + Numbers.exact(variable.lower())));
        diagnosis
                .upperBounds()
                .forEach(variable -> out.println("  " + variable + " <= " + Numbers.exact(variable.upper())));
    }
}
