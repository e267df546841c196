package org.cinch.bitvector.encoding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cinch.bitvector.cell.Bit;
import org.cinch.bitvector.cell.CellPlugins;
import org.cinch.bitvector.search.FunctionGraph;
import org.cinch.bitvector.term.Operator;
import org.cinch.bitvector.term.Term;
import org.cinch.bitvector.walk.Cones;
import org.cinch.model.Assignment;
import org.cinch.model.Constraint;
import org.cinch.model.LinearExpression;
import org.cinch.model.Model;
import org.cinch.model.Variable;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** Gives each term a register of bits, and states how those follow from the operands' bits. */
public final class Encoder {
    private final Model model;
    private final DraftModel program;
    private final Gates gates;
    private final WordEncoding words;
    private final Arithmetic arithmetic;
    private final Routing routing;
    private final Map<Term, List<Bit>> registers = new LinkedHashMap<>();
    private final ObjectIntHashMap<Term> positions = new ObjectIntHashMap<>();
    private final List<FunctionGraph.Operation> operations = new ArrayList<>();
    private final List<Integer> required = new ArrayList<>();

    /** Makes an encoder that adds variables to a model, and hands their constraints to a consumer. */
    public Encoder(Model model, Consumer<Constraint> constraints) {
        this.model = model;
        CellPlugins.suggestTo(model);
        program = new DraftModel(model, constraints);
        gates = new Gates(program);
        words = new WordEncoding(program, gates);
        arithmetic = new Arithmetic(gates, words);
        routing = new Routing(gates);
    }

    /**
     * A term's bits, the lowest first.
     *
     * @throws IllegalArgumentException if the model grows too large
     */
    public List<Bit> bits(Term root) {
        for (Term term : Cones.of(List.of(root), part -> registers.containsKey(part) ? List.of() : part.operands())) {
            if (!registers.containsKey(term)) {
                int first = model.variables().size();
                program.countSteps(term.width());
                registers.put(term, encode(term));
                note(term, model.variables().subList(first, model.variables().size()));
            }
        }
        return register(root);
    }

    /** Gives a condition a value. */
    public void require(Term condition, boolean holds) {
        Bit bit = bits(condition).get(0);
        program.add(bit.addTo(LinearExpression.builder(), 1).build().equalTo(holds ? 1 : 0));
        required.add(positions.get(condition));
    }

    /** How the variables so far depend on each other. */
    public FunctionGraph graph() {
        return new FunctionGraph(List.copyOf(operations), List.copyOf(required));
    }

    /** The bits of each input that has been met. */
    public Map<Term, List<Bit>> inputs() {
        Map<Term, List<Bit>> inputs = new LinkedHashMap<>(registers);
        inputs.keySet().removeIf(term -> term.operator() != Operator.INPUT);
        return inputs;
    }

    /** A register's unsigned value at a point. */
    public static BigInteger value(List<Bit> register, Assignment point) {
        BigInteger value = BigInteger.ZERO;
        for (int position = register.size() - 1; position >= 0; position--) {
            value = register.get(position).isSet(point) ? value.setBit(position) : value;
        }
        return value;
    }

    private List<Bit> encode(Term term) {
        int width = term.width();
        List<Bit> x = operand(term, 0);
        List<Bit> y = operand(term, 1);
        List<Bit> z = operand(term, 2);
        return switch (term.operator()) {
            case CONSTANT -> each(width, position -> term.value().testBit(position) ? gates.one : gates.zero);
            case INPUT -> each(width, position -> program.bit(label(term) + "[" + position + "]"));
            case MINUS -> arithmetic.subtract(Collections.nCopies(width, gates.zero), x);
            case ADD -> arithmetic.add(x, y, gates.zero);
            case SUBTRACT -> arithmetic.subtract(x, y);
            case MULTIPLY -> arithmetic.multiply(x, y);
            case DIVIDE -> arithmetic.divide(x, y).quotient();
            case REMAINDER -> arithmetic.divide(x, y).remainder();
            case NOT -> Gates.negated(x);
            case AND -> each(width, position -> gates.all(List.of(x.get(position), y.get(position))));
            case OR -> each(width, position -> gates.any(List.of(x.get(position), y.get(position))));
            case XOR -> each(width, position -> gates.parity(List.of(x.get(position), y.get(position))));
            case ALL -> List.of(gates.all(x));
            case ANY -> List.of(gates.any(x));
            case PARITY -> List.of(parity(x));
            case EQUAL -> List.of(arithmetic.equal(x, y));
            case LESS -> List.of(arithmetic.less(x, y));
            case CHOOSE -> choose(x.get(0), y, z);
            case ZERO_EXTEND -> each(width, position -> position < x.size() ? x.get(position) : gates.zero);
            case SIGN_EXTEND -> each(width, position -> x.get(Math.min(position, x.size() - 1)));
            case CONCATENATE -> Stream.concat(y.stream(), x.stream()).toList();
            case SHIFT_LEFT -> routing.shiftLeft(x, y);
            case SHIFT_RIGHT, SLICE ->
                term.operand(1).isConstant() ? field(x, term.operand(1).value(), width) : routing.read(x, y, 1, width);
            case READ -> routing.read(x, y, width, width);
            case WRITE -> routing.write(x, y, z);
        };
    }

    /** A chain of short gates gives conflicts the partial sums to speak of. */
    private Bit parity(List<Bit> bits) {
        return bits.stream().reduce(gates.zero, (sum, bit) -> gates.parity(List.of(sum, bit)));
    }

    private List<Bit> field(List<Bit> x, BigInteger start, int width) {
        int low = start.min(BigInteger.valueOf(x.size())).intValueExact();
        return each(width, position -> low + position < x.size() ? x.get(low + position) : gates.zero);
    }

    private List<Bit> choose(Bit condition, List<Bit> ifSet, List<Bit> ifClear) {
        List<Bit> result =
                each(ifSet.size(), position -> gates.choose(condition, ifSet.get(position), ifClear.get(position)));
        words.equalIf(condition, result, ifSet);
        words.equalIf(condition.not(), result, ifClear);
        return result;
    }

    private void note(Term term, List<Variable> created) {
        positions.put(term, operations.size());
        operations.add(new FunctionGraph.Operation(
                created.stream()
                        .filter(variable -> variable.lower() == 0 && variable.upper() == 1)
                        .toList(),
                term.operands().stream().map(positions::get).toList(),
                term.operator() == Operator.CHOOSE ? operand(term, 0).get(0) : null));
    }

    /** Solution files separate a name from its value by blanks. */
    private static String label(Term input) {
        return input.name().replaceAll("[\\s\\p{Cntrl}#]", "_");
    }

    private List<Bit> operand(Term term, int position) {
        return position < term.operands().size() ? register(term.operand(position)) : List.of();
    }

    private List<Bit> register(Term term) {
        return Objects.requireNonNull(registers.get(term));
    }

    private static List<Bit> each(int width, IntFunction<Bit> bit) {
        return IntStream.range(0, width).mapToObj(bit).toList();
    }
}
