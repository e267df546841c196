package org.cinch.bitvector.smtlib;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.cinch.bitvector.encoding.Query;
import org.cinch.bitvector.walk.Simulator;
import org.cinch.model.Legend;
import org.cinch.model.Solution;

/**
 * Words an outcome as an SMT solver would answer {@code check-sat} and {@code get-model}.
 *
 * @param query what was asked
 * @param constants the declared constants
 */
record Response(Query query, List<Value> constants) implements Legend {
    private static final String SIMPLE_SYMBOL = "[A-Za-z~!$%^&*_+=<>?/-][\\w~!@$%^&*+=<>.?/-]*";

    private static final Set<String> RESERVED = Set.of("_", "!", "as", "let", "exists", "forall", "match", "par");

    @Override
    public String solved(Solution solution) {
        Simulator simulator = query.replay(solution);
        StringJoiner lines = new StringJoiner(System.lineSeparator()).add("sat").add("(");
        for (Value constant : constants) {
            String value = literal(constant.sort(), simulator.value(constant.term()));
            lines.add("  (define-fun " + symbol(constant.term().name()) + " () " + constant.sort() + " " + value + ")");
        }
        return lines.add(")").toString();
    }

    @Override
    public String infeasible() {
        return "unsat";
    }

    @Override
    public String undecided() {
        return "unknown";
    }

    /** Control characters would act on the terminal. */
    private static String symbol(String name) {
        boolean isSimple = name.matches(SIMPLE_SYMBOL) && !RESERVED.contains(name);
        return isSimple ? name : "|" + name.replaceAll("[\\p{Cc}&&[^\\t\\n]]", "?") + "|";
    }

    private static String literal(Sort sort, BigInteger value) {
        if (sort.isBoolean()) {
            return Boolean.toString(value.signum() != 0);
        }
        boolean isHexadecimal = sort.width() % 4 == 0;
        // A leading one keeps the leading zeros.
        String digits = value.setBit(sort.width()).toString(isHexadecimal ? 16 : 2);
        return (isHexadecimal ? "#x" : "#b") + digits.substring(1);
    }
}
