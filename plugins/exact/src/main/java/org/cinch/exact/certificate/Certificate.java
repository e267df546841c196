package org.cinch.exact.certificate;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import org.cinch.exact.proof.Bound;
import org.cinch.exact.proof.Claim;
import org.cinch.exact.proof.Derivation;
import org.cinch.exact.proof.Fact;
import org.cinch.exact.proof.Premises;
import org.cinch.exact.proof.ProofLog;
import org.cinch.exact.proof.Scope;
import org.cinch.format.TextFiles;
import org.cinch.model.Model;
import org.cinch.numerics.Rational;
import org.cinch.rational.RationalProblem;
import org.cinch.state.BoundChange;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A certificate in the making. The format wants the result and the number of derivations before the first of them, and
 * each with its last use, so they are streamed to a spool. The file appears only when it is whole.
 */
public final class Certificate implements ProofLog, Closeable {
    private final Path file;
    private final Preamble preamble;
    private final Expansion expansion;
    private final Spool spool;
    private final int givenCount;

    /** For each derivation, the last line that refers to it, or else its own. */
    private final IntArrayList lastUses = new IntArrayList();

    /** Each bound is assumed on one line, in whatever parts of the tree it serves. */
    private final ObjectIntHashMap<BoundChange> assumptions = new ObjectIntHashMap<>();

    private final StringBuilder text = new StringBuilder();

    /** Starts a certificate that will replace a regular file, or be a new one. */
    public Certificate(Path path, Model model, RationalProblem problem, Premises premises) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is not a regular file");
        }
        file = Files.exists(path) ? path.toRealPath() : path;
        preamble = new Preamble(model, problem, premises);
        expansion = new Expansion(premises.global());
        givenCount = preamble.numberPremises();
        spool = new Spool(draft());
    }

    @Override
    public void write(Fact fact) {
        Deque<Step> steps = new ArrayDeque<>();
        if (fact.derivation() != null) {
            require(fact, steps);
        }
        try {
            while (!steps.isEmpty()) {
                Fact missing = steps.getFirst().missing();
                if (missing == null) {
                    append(steps.pop());
                } else {
                    require(missing, steps);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void beginTree(Scope root) {
        expansion.beginTree(root);
    }

    /**
     * Ends the proof, and puts the file in its place.
     *
     * @param conclusion the absurdity, or that no solution is better than the best; it has not been written
     * @param best the optimal solution, or null if there is none
     */
    public void finish(Claim conclusion, Rational @Nullable [] best) throws IOException {
        write(conclusion);
        Path draft = draft();
        try {
            try (Writer out = TextFiles.writer(file.toString(), new FileOutputStream(draft.toFile()))) {
                preamble.write(out, conclusion.side(), best);
                out.write("DER " + lastUses.size() + "\n");
                BufferedReader lines = spool.read();
                for (int index = 0; index < lastUses.size(); index++) {
                    out.write("C" + (givenCount + index) + " ");
                    out.write(lines.readLine());
                    out.write(" " + (index == lastUses.size() - 1 ? -1 : lastUses.get(index)) + "\n");
                }
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private void require(Fact fact, Deque<Step> steps) {
        if (fact instanceof Bound bound && fact.derivation() == Derivation.Axiom.ASSUMED) {
            int next = givenCount + lastUses.size();
            int line = assumptions.getIfAbsentPut(bound.change(), next);
            if (line != next) {
                fact.markWritten(line);
                return;
            }
        }
        expansion.expand(fact, steps);
    }

    private void append(Step step) throws IOException {
        int line = givenCount + lastUses.size();
        text.setLength(0);
        step.appendTo(text);
        spool.append(text.append('\n').toString());
        for (Fact premise : step.premises()) {
            if (premise.line() >= givenCount) {
                lastUses.set(premise.line() - givenCount, line);
            }
        }
        lastUses.add(line);
        step.fact().markWritten(line);
    }

    private Path draft() throws IOException {
        return Files.createFile(file.resolveSibling("." + file.getFileName() + "." + System.nanoTime()));
    }
}
