package org.cinch.ampl.nl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;

/** A key is a byte, an integer has four, and a name is its length and its bytes. Nothing separates the records. */
final class BinaryTokens implements Tokens {
    private static final int LONGEST_NAME = 4096;

    private final TextSource source;
    private final boolean shortOperators;
    private final ByteBuffer buffer;

    /** The bytes that have left the buffer. */
    private long passed;

    /** Starts after the source's current line. */
    BinaryTokens(TextSource source, ByteOrder order, boolean shortOperators) {
        this.source = source;
        this.shortOperators = shortOperators;
        buffer = ByteBuffer.allocate(1 << 16).order(order).limit(0);
    }

    @Override
    public int key() throws InputException {
        return has(1) ? Byte.toUnsignedInt(buffer.get()) : END;
    }

    @Override
    public void begin() {}

    @Override
    public int integer(String shape) throws InputException {
        return next(Integer.BYTES, shape).getInt();
    }

    @Override
    public int shortInteger(String shape) throws InputException {
        return next(Short.BYTES, shape).getShort();
    }

    @Override
    public int operatorCode() throws InputException {
        String shape = "an operator's number";
        return shortOperators ? shortInteger(shape) : integer(shape);
    }

    @Override
    public double number(String shape) throws InputException {
        double value = next(Double.BYTES, shape).getDouble();
        if (Double.isNaN(value)) {
            throw error("expected " + shape + ", but found NaN");
        }
        return value;
    }

    @Override
    public String name() throws InputException {
        byte[] spelling = new byte[integer("the length of a name", 1, LONGEST_NAME + 1L)];
        next(spelling.length, "a name").get(spelling);
        return new String(spelling, StandardCharsets.UTF_8);
    }

    @Override
    public long line() {
        return 0;
    }

    @Override
    public InputException error(String cause) {
        return source.error(0, (passed + buffer.position()) + " bytes after the header: " + cause);
    }

    private ByteBuffer next(int size, String shape) throws InputException {
        if (!has(size)) {
            throw truncated(shape);
        }
        return buffer;
    }

    private boolean has(int size) throws InputException {
        if (buffer.remaining() < size) {
            passed += buffer.position();
            source.readBytes(buffer.compact());
            buffer.flip();
        }
        return buffer.remaining() >= size;
    }
}
