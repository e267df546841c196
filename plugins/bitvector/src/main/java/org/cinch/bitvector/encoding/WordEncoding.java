package org.cinch.bitvector.encoding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cinch.bitvector.cell.Bit;
import org.cinch.bitvector.cell.Product;
import org.cinch.bitvector.cell.Word;
import org.cinch.model.LinearExpression;
import org.cinch.model.Variable;

/**
 * States operations once more on integer variables of at most 16 bits, which are linked to the bits (Achterberg 2007,
 * 14.1). The rows are implied by the cells. They propagate ranges and serve the LP, with no coefficient above 2^16.
 */
final class WordEncoding {
    private static final int WORD = Word.MOST_BITS;

    /** The product of two half-words fits a word. */
    private static final int HALF_WORD = WORD / 2;

    private final DraftModel program;
    private final Gates gates;
    private final Map<List<Bit>, Variable> linked = new HashMap<>();

    WordEncoding(DraftModel program, Gates gates) {
        this.program = program;
        this.gates = gates;
    }

    /** Word by word, {@code x + y + carry = sum + 2^16 nextCarry}. There is one more carry than bits. */
    void addition(List<Bit> x, List<Bit> y, List<Bit> sum, List<Bit> carries) {
        for (int low = 0; hasWordAt(low, x); low += WORD) {
            int end = Math.min(low + WORD, x.size());
            LinearExpression.Builder row = difference(x, sum, low).add(1, word(y, low, WORD));
            carries.get(low).addTo(row, 1);
            program.add(carries.get(end).addTo(row, -(1 << (end - low))).build().equalTo(0));
        }
    }

    /** Word by word, {@code x - y - borrow + 2^16 nextBorrow} is a word. There is one more borrow than bits. */
    void comparison(List<Bit> x, List<Bit> y, List<Bit> borrows) {
        for (int low = 0; hasWordAt(low, x); low += WORD) {
            int end = Math.min(low + WORD, x.size());
            int base = 1 << (end - low);
            LinearExpression.Builder row = borrows.get(low).addTo(difference(x, y, low), -1);
            program.add(borrows.get(end).addTo(row, base).build().between(0, base - 1));
        }
    }

    /** If a bit is set, two registers have the same words. */
    void equalIf(Bit condition, List<Bit> x, List<Bit> y) {
        for (int low = 0; hasWordAt(low, x); low += WORD) {
            int largest = (1 << Math.min(WORD, x.size() - low)) - 1;
            program.add(condition.addTo(difference(x, y, low), largest).build().atMost(largest));
            program.add(condition.addTo(difference(y, x, low), largest).build().atMost(largest));
        }
    }

    /** Long multiplication on half-words: each column of products, with its overflow, gives one half-word (14.5). */
    void multiplication(List<Bit> x, List<Bit> y, List<Bit> result) {
        Variable overflow = gates.one.variable();
        for (int low = 0; hasWordAt(low, x); low += HALF_WORD) {
            LinearExpression.Builder column = LinearExpression.builder().add(low == 0 ? 0 : 1, overflow);
            double largest = low == 0 ? 0 : overflow.upper();
            for (int lowOfX = 0; lowOfX <= low; lowOfX += HALF_WORD) {
                Variable left = word(x, lowOfX, HALF_WORD);
                Variable right = word(y, low - lowOfX, HALF_WORD);
                largest += left.upper() * right.upper();
                if (left.lower() == left.upper()) {
                    column.add(left.lower(), right);
                } else if (right.lower() == right.upper()) {
                    column.add(right.lower(), left);
                } else {
                    Variable product = program.integer(0, left.upper() * right.upper());
                    program.add(new Product(left, right, product));
                    column.add(1, product);
                }
            }
            int base = 1 << Math.min(HALF_WORD, x.size() - low);
            overflow = program.integer(0, Math.floor(largest / base));
            program.add(column.add(-1, word(result, low, HALF_WORD))
                    .add(-base, overflow)
                    .build()
                    .equalTo(0));
        }
    }

    /** A word of one bit says nothing that the cells don't. */
    private static boolean hasWordAt(int low, List<Bit> register) {
        return low + 1 < register.size();
    }

    private LinearExpression.Builder difference(List<Bit> x, List<Bit> y, int low) {
        return LinearExpression.builder().add(1, word(x, low, WORD)).add(-1, word(y, low, WORD));
    }

    private Variable word(List<Bit> register, int low, int length) {
        return linked.computeIfAbsent(
                List.copyOf(register.subList(low, Math.min(low + length, register.size()))), this::link);
    }

    private Variable link(List<Bit> bits) {
        int least = 0;
        int most = 0;
        for (int position = 0; position < bits.size(); position++) {
            least += bits.get(position).equals(gates.one) ? 1 << position : 0;
            most += bits.get(position).equals(gates.zero) ? 0 : 1 << position;
        }
        Variable word = program.integer(least, most);
        if (least < most) {
            program.add(new Word(word, bits));
        }
        return word;
    }
}
