package org.cinch.examples.marshalling;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Finds a plan for a bay, with the options that both commands share. */
final class Planner {
    private static final int WIDEST_BEAM = 100_000;

    @Option(names = "--beam", paramLabel = "N", description = "The beam's width: 1000, or 0 for the greedy alone.")
    int width = 1000;

    @Option(names = "--exact", description = "Search for the shortest plan, and for a proof.")
    boolean exact;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "When to settle for the best plan: 30.")
    double seconds = 30;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    /** Refuses options that make no sense. */
    void check(CommandLine command) {
        if (width < 0 || width > WIDEST_BEAM) {
            throw new ParameterException(command, "--beam must be from 0 to " + WIDEST_BEAM + ", not " + width);
        }
        if (!(seconds >= 0)) {
            throw new ParameterException(command, "--time-limit must be 0 or more, not " + seconds);
        }
    }

    Answer solve(Bay bay) throws UnsortableException {
        long started = System.nanoTime();
        BooleanSupplier isLate = () -> System.nanoTime() - started >= seconds * 1e9;
        Layout start = Layout.of(bay);
        // The greedy nearly always succeeds. Where it doesn't, the exchanges do, or prove that nothing can.
        Optional<List<Move>> greedy = new BeamSearch(start, 0).run(isLate);
        List<Move> first = greedy.isPresent() ? NormalForm.of(greedy.get()) : ExchangeSort.plan(bay);
        if (exact) {
            ExactSearch search = new ExactSearch(start, first.size());
            return search.answer(search.solve(width, isLate), first);
        }
        List<Move> plan = new BeamSearch(start, width)
                .run(isLate)
                .map(NormalForm::of)
                .filter(found -> found.size() < first.size())
                .orElse(first);
        return new Answer(plan, new LowerBound(start).of(start));
    }
}
