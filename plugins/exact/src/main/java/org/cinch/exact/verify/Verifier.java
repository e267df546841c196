package org.cinch.exact.verify;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextFiles;
import org.cinch.format.TextSource;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.cinch.model.Variable;
import org.cinch.numerics.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Checks a certificate in one pass, and that it is about a model. It is, if it has the model's variables and objective,
 * and assumes no integrality, bound or side that the model does not have. Its solutions are checked against the model
 * itself. So whatever it proves is true of the model.
 */
public final class Verifier {
    private final Model model;
    private final ModelFacts facts;
    private final Cursor cursor;
    private final int variableCount;
    private final BitSet integers = new BitSet();

    /** 1 if the certificate minimises, and -1 if it maximises. */
    private int direction;

    /** Of the solutions listed, the best objective value; the worst infinity if there is none. */
    private Rational best = Rational.POSITIVE_INFINITY;

    private Verifier(Model model, TextSource certificate) throws InputException {
        this.model = model;
        facts = new ModelFacts(model);
        cursor = new Cursor(certificate);
        variableCount = model.variables().size();
    }

    /**
     * Checks a file, which may be compressed.
     *
     * @throws InputException with the first step that fails
     * @throws IllegalArgumentException if the model is not linear, has several objectives, or was rounded when read
     */
    public static Verified verify(Model model, Path certificate) throws InputException {
        return TextFiles.read(certificate, text -> verify(model, text), warning -> {});
    }

    static Verified verify(Model model, TextSource certificate) throws InputException {
        return new Verifier(model, certificate).check();
    }

    private Verified check() throws InputException {
        cursor.open("VER");
        cursor.choice("1.0", "1.1");
        readVariables();
        Terms objective = readObjective();
        Derivations derivations = readConstraints(objective);

        cursor.open("RTP");
        boolean infeasible = cursor.choice("infeas", "range") == 0;
        Rational lower = infeasible || cursor.skip("-inf") ? Rational.NEGATIVE_INFINITY : cursor.value();
        Rational upper = infeasible || cursor.skip("inf") ? Rational.POSITIVE_INFINITY : cursor.value();
        Rational bound = direction > 0 ? lower : upper;

        readSolutions(objective);
        cursor.require(!infeasible || !best.isFinite(), "the model is said to be infeasible, but this is a solution");
        // The cutoff makes the derivations speak only of better solutions, so the best must be within the bound too.
        cursor.require(
                lower.compareTo(best) <= 0 && best.compareTo(upper) <= 0,
                best.isFinite() ? "the best objective value is outside the range" : "the range needs a solution");
        Rational step = objective.isWhole(integers) ? Rational.of(direction) : Rational.ZERO;
        Relation cutoff = best.isFinite() ? new Relation(objective, -direction, best.subtract(step)) : null;

        cursor.open("DER");
        int count = cursor.count();
        Derivations.Fact last = null;
        for (int left = count; left > 0; left--) {
            last = derivations.derive(cutoff);
        }
        cursor.requireEnd();
        if (infeasible || bound.isFinite()) {
            conclude(last, infeasible ? null : new Relation(objective, direction, bound));
        }
        return infeasible
                ? new Verified(true, Rational.POSITIVE_INFINITY, Rational.NEGATIVE_INFINITY, count)
                : inModelSense(lower, upper, count);
    }

    /** Variables are matched by name if they have just the model's names, and else by position. */
    private void readVariables() throws InputException {
        cursor.open("VAR");
        cursor.require(cursor.count() == variableCount, "the model has " + variableCount + " variables");
        int[] named = new int[variableCount];
        for (int index = 0; index < variableCount; index++) {
            named[index] =
                    model.variable(cursor.word("a name")).map(Variable::index).orElse(-1);
        }
        boolean byName =
                Arrays.stream(named).filter(index -> index >= 0).distinct().count() == variableCount;
        cursor.setVariables(byName ? named : IntStream.range(0, variableCount).toArray());

        cursor.open("INT");
        for (int left = cursor.count(); left > 0; left--) {
            Variable variable = model.variables().get(cursor.variable());
            if (!variable.isInteger()) {
                throw cursor.failure("variable " + Diagnostic.quote(variable.name()) + " is continuous in the model");
            }
            integers.set(variable.index());
        }
    }

    /** The format has no constant. To minimise the negated terms is to maximise them. */
    private Terms readObjective() throws InputException {
        cursor.open("OBJ");
        direction = cursor.choice("min", "max") == 0 ? 1 : -1;
        Terms objective = cursor.terms();
        Terms given = Terms.of(model.objective());
        cursor.require(objective.equals(isTurned() ? given.negated() : given), "this is not the model's objective");
        return objective;
    }

    private Derivations readConstraints(Terms objective) throws InputException {
        Derivations derivations = new Derivations(cursor, objective, integers, variableCount);
        cursor.open("CON");
        int count = cursor.count();
        int bounds = cursor.integer("the number of bounds", 0, count);
        for (int index = 0; index < count; index++) {
            cursor.beginNamed("constraint", index);
            Relation relation = cursor.relation(objective);
            cursor.require(index >= bounds || relation.terms().size() == 1, "it is counted among the bounds");
            cursor.require(facts.has(relation), "the model has no such row or bound");
            derivations.addGiven(relation);
        }
        return derivations;
    }

    private void readSolutions(Terms objective) throws InputException {
        cursor.open("SOL");
        best = direction > 0 ? Rational.POSITIVE_INFINITY : Rational.NEGATIVE_INFINITY;
        int count = cursor.count();
        for (int index = 0; index < count; index++) {
            cursor.beginNamed("solution", index);
            Terms values = cursor.terms();
            Rational[] point = new Rational[variableCount];
            Arrays.fill(point, Rational.ZERO);
            for (int position = 0; position < values.size(); position++) {
                point[values.variable(position)] = values.coefficient(position);
            }
            Optional<String> violation = facts.violation(point);
            cursor.require(violation.isEmpty(), "it violates " + violation.orElse(""));
            best = direction > 0 ? best.min(objective.value(point)) : best.max(objective.value(point));
        }
    }

    /** Checks the last derivation against the bound to prove, or against an absurdity if that is null. */
    private void conclude(Derivations.@Nullable Fact last, @Nullable Relation goal) throws InputException {
        if (last == null) {
            throw cursor.failure("nothing is derived");
        } else if (last.assumptions().notEmpty()) {
            throw cursor.failure("it is the last, but still assumes constraint "
                    + last.assumptions().min());
        }
        cursor.require(
                goal == null ? last.relation().isAbsurd() : last.relation().dominates(goal),
                "it is the last, but does not prove what section RTP says");
    }

    private boolean isTurned() {
        return (direction > 0) != (model.sense() == Sense.MINIMIZE);
    }

    private Verified inModelSense(Rational lower, Rational upper, int derivations) {
        Rational constant = model.objective().exactConstant();
        return isTurned()
                ? new Verified(false, constant.subtract(upper), constant.subtract(lower), derivations)
                : new Verified(false, constant.add(lower), constant.add(upper), derivations);
    }
}
