package org.cinch.cut;

import java.util.ArrayList;
import java.util.List;
import org.cinch.domain.TrailedDomain;
import org.cinch.effort.SolveMonitor;
import org.cinch.numerics.Row;
import org.cinch.plugin.Cuts;
import org.cinch.relaxation.LpRow;
import org.cinch.state.Reason;
import org.cinch.state.Side;
import org.jspecify.annotations.Nullable;

/** Collects each round's candidates from the separators and from the pool, which it owns (Achterberg 2007, 3.3.8). */
public final class SeparationStorage implements Cuts {
    private static final double LEAST_EFFICACY = 1e-4;

    private final TrailedDomain domain;
    private final SolveMonitor monitor;
    /** Null if cuts enter as they are, each with only a right-hand side. */
    private final @Nullable CutCleaner cleaner;

    private final CutPool pool;
    private final CutSelector selector;
    private final List<Cut> candidates = new ArrayList<>();
    private double[] values = {};
    private int roundAtNode;
    private long serial;
    private int source;

    /** By source; the pool is the last. */
    private int[] chosenCounts = {0};

    private int chosenTotal;

    public SeparationStorage(TrailedDomain domain, SolveMonitor monitor, boolean cleans) {
        this.domain = domain;
        this.monitor = monitor;
        cleaner = cleans ? new CutCleaner(domain) : null;
        pool = new CutPool(monitor.meter());
        selector = new CutSelector(domain.size(), monitor.meter());
    }

    /** Begins a round that is to cut off a point, with the pool's violated cuts as its first candidates. */
    public void begin(double[] point, int round, int sourceCount) {
        chosenCounts = new int[sourceCount + 1];
        chosenTotal = 0;
        source = sourceCount;
        values = point;
        roundAtNode = round;
        serial++;
        candidates.clear();
        pool.scan(this::consider);
    }

    /** Ends the round with the cuts that should enter the LP. */
    public List<LpRow> select(int mostCuts, long mostNonzeros) {
        List<LpRow> rows = new ArrayList<>();
        for (Cut cut : selector.select(candidates, mostCuts, mostNonzeros)) {
            rows.add(cut.lpRow);
            countChosen(cut.source);
        }
        return rows;
    }

    /** Credits the cuts that follow to one of the round's sources. */
    public void setSource(int index) {
        source = index;
    }

    /** A source's share of the round's chosen cuts, those that have become bounds included. */
    public double shareOfChosen(int index) {
        return (double) chosenCounts[index] / Math.max(1, chosenTotal);
    }

    /** The cuts in the pool. */
    public List<Row> pooled() {
        return pool.rows();
    }

    /** Pools a cut from before a restart, and returns it as a row for the LP if it is still one. */
    public @Nullable LpRow inherit(Row row) {
        domain.debugSolution().checkRow(row);
        Row clean = clean(row, Double.isFinite(row.upper()) ? Side.UPPER : Side.LOWER);
        if (clean == null || clean.size() < 2) {
            return null;
        }
        domain.debugSolution().checkRow(clean);
        return pool.add(new Cut(clean, LpRow.GLOBAL)).lpRow;
    }

    /** Makes an LP row of a lazy constraint, unchanged, and pools it so that it returns when it is violated again. */
    public LpRow poolUnchanged(Row row) {
        Cut cut = new Cut(Double.isFinite(row.upper()) ? row : row.negated(), LpRow.GLOBAL);
        if (cut.row.size() > 0 && cut.row.lower() == Double.NEGATIVE_INFINITY) {
            pool.add(cut);
        }
        return cut.lpRow;
    }

    /** Pools a global cut of another thread, unchanged, and returns its LP row or that of an equal cut in the pool. */
    public LpRow adopt(Row row) {
        Cut cut = new Cut(row, LpRow.GLOBAL);
        return row.size() > 0 && row.lower() == Double.NEGATIVE_INFINITY ? pool.add(cut).lpRow : cut.lpRow;
    }

    @Override
    public boolean add(Row cut) {
        domain.debugSolution().checkRow(cut);
        return offer(cut, LpRow.GLOBAL);
    }

    @Override
    public boolean addLocal(Row cut) {
        domain.debugSolution().checkLocalRow(cut);
        return offer(cut, domain.level());
    }

    @Override
    public int round() {
        return roundAtNode;
    }

    @Override
    public int count() {
        return candidates.size();
    }

    private boolean offer(Row row, int depth) {
        monitor.meter().charge(10L * row.size());
        double activity = row.activity(values);
        Row clean = clean(row, row.lower() - activity > activity - row.upper() ? Side.LOWER : Side.UPPER);
        if (clean == null || clean.violation(values) <= domain.tolerances().feasibility()) {
            return false;
        }
        if (depth == LpRow.GLOBAL) {
            domain.debugSolution().checkRow(clean);
        }
        boolean taken;
        if (clean.size() < 2 && cleaner != null) {
            applyAsBound(clean, depth);
            countChosen(source);
            taken = true;
        } else {
            Cut cut = new Cut(clean, depth);
            taken = cut.violation(values) / cut.norm >= LEAST_EFFICACY
                    && consider(depth == LpRow.GLOBAL ? pool.add(cut) : cut);
        }
        if (taken) {
            monitor.current().countCut();
        }
        return taken;
    }

    private @Nullable Row clean(Row row, Side side) {
        return cleaner == null ? row : cleaner.clean(row, side);
    }

    private void countChosen(int index) {
        chosenCounts[index]++;
        chosenTotal++;
    }

    private void applyAsBound(Row row, int depth) {
        if (row.size() == 0) {
            domain.fail(Reason.UNEXPLAINED, 0);
            return;
        }
        Side side = Side.minimizing(row.coefficient(0)).opposite();
        double bound = row.upper() / row.coefficient(0);
        if (depth == LpRow.GLOBAL) {
            domain.tightenGlobally(row.column(0), side, bound);
        } else {
            domain.tighten(row.column(0), side, bound, Reason.UNEXPLAINED, 0);
        }
    }

    private boolean consider(Cut cut) {
        double violation = cut.violation(values);
        if (violation / cut.norm < LEAST_EFFICACY || cut.round == serial || cut.lpRow.isInLp()) {
            return false;
        }
        cut.round = serial;
        cut.source = source;
        CutSelector.score(cut, violation, values, domain);
        candidates.add(cut);
        return true;
    }
}
