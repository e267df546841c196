package org.cinch.cli;

import java.util.Optional;
import org.cinch.Solver;
import org.cinch.cli.report.CompetitionReport;
import org.cinch.cli.report.Evaluation;
import org.cinch.format.FormulaReader;
import org.cinch.format.FormulaReader.Encoding;
import org.cinch.format.InputException;
import org.cinch.format.ModelReader;

/** {@code --competition}: reads a formula for the evaluation that has its format. */
final class Competition {
    private Competition() {}

    /** The report for the formula. If there is none, as the file is refused or the time is up, that is the answer. */
    static Optional<CompetitionReport> read(ModelOptions options, Solver solver, Streams streams)
            throws InputException, UsageException {
        if (options.json()) {
            throw new UsageException("--competition and --json both claim standard output; give one of them");
        }
        ModelReader reader = options.reader(solver);
        Evaluation evaluation = Evaluation.of(reader.extensions()).orElse(null);
        if (evaluation == null || !(reader instanceof FormulaReader formulas)) {
            throw new UsageException("--competition needs a file in CNF, WCNF, OPB or WBO");
        }
        Optional<Encoding> formula;
        try {
            formula = options.readInTime(solver, streams, (same, source) -> formulas.readFormula(source));
        } catch (InputException refusal) {
            CompetitionReport.printRefusal(streams.out(), evaluation);
            throw refusal;
        }
        if (formula.isEmpty()) {
            CompetitionReport.printUnread(streams.out());
        }
        return formula.map(read -> new CompetitionReport(streams.out(), evaluation, read));
    }
}
