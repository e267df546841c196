package org.cinch.cli.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The solver competitions, which differ in their formats and in how they want an assignment to be written. */
public enum Evaluation {
    /** {@code v 1 -2 0} */
    SAT,
    /** {@code v 10} */
    MAX_SAT,
    /** {@code v x1 -x2} */
    PSEUDO_BOOLEAN;

    /** The SAT competition allows 4096 characters in a line. */
    private static final int LITERALS_PER_LINE = 20;

    /** The one that has a format, which is given by its extensions. */
    public static Optional<Evaluation> of(List<String> extensions) {
        return Stream.of(values())
                .filter(evaluation -> extensions.contains(evaluation.extension()))
                .findFirst();
    }

    /** The answer for a file that the solver can't take. */
    String refusal() {
        return this == PSEUDO_BOOLEAN ? "UNSUPPORTED" : "UNKNOWN";
    }

    void printValues(PrintWriter out, int variableCount, IntPredicate isTrue) {
        if (this == MAX_SAT) {
            out.print("v ");
            for (int number = 1; number <= variableCount; number++) {
                out.print(isTrue.test(number) ? '1' : '0');
            }
            out.println();
            return;
        }
        out.print("v");
        for (int number = 1; number <= variableCount; number++) {
            out.print((isTrue.test(number) ? " " : " -") + (this == SAT ? "" : "x") + number);
            if (number % LITERALS_PER_LINE == 0 && number < variableCount) {
                out.print(System.lineSeparator() + "v");
            }
        }
        out.println(this == SAT ? " 0" : variableCount == 0 ? " " : "");
    }

    private String extension() {
        return switch (this) {
            case SAT -> "cnf";
            case MAX_SAT -> "wcnf";
            case PSEUDO_BOOLEAN -> "opb";
        };
    }
}
