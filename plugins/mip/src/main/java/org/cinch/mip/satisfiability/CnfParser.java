package org.cinch.mip.satisfiability;

import org.cinch.format.FormulaReader.Encoding;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.format.Words;
import org.cinch.model.Sense;

/** One pass over one file: {@code p cnf VARIABLES CLAUSES}, then clauses that end in 0. */
final class CnfParser {
    private final TextSource source;
    private final Words words;

    CnfParser(TextSource source) throws InputException {
        this.source = source;
        this.words = new Words(source, 'c');
    }

    Encoding parse() throws InputException {
        if (!words.skip("p") || !words.skip("cnf")) {
            throw words.expected("the header 'p cnf VARIABLES CLAUSES'");
        }
        long variables = count("a number of variables up to " + Formula.MOST_VARIABLES, Formula.MOST_VARIABLES);
        long clauses = count("a number of clauses", Integer.MAX_VALUE);
        Formula formula = new Formula();
        for (long read = 0; read < clauses; read++) {
            formula.addClause(readClause(variables));
        }
        // SATLIB's files end with these two words.
        if (words.skip("%")) {
            words.skip("0");
        }
        if (!words.hasEnded()) {
            throw words.expected("no more than the header's " + clauses + " clauses");
        }
        return formula.encode((int) variables, Sense.MINIMIZE, null);
    }

    private long count(String shape, long most) throws InputException {
        long count = words.integerFrom(0, shape);
        if (count < 0 || count > most) {
            throw words.expected(shape);
        }
        words.advance();
        return count;
    }

    private LiteralSum readClause(long variables) throws InputException {
        LiteralSum clause = new LiteralSum();
        while (true) {
            long literal = words.integerFrom(0, "a literal or 0");
            if (Math.abs(literal) > variables) {
                throw source.error("literal " + literal + " is beyond the header's " + variables + " variables");
            }
            words.advance();
            if (literal == 0) {
                return clause;
            }
            clause.add(1, (int) literal);
        }
    }
}
