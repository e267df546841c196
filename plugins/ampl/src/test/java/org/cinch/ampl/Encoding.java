package org.cinch.ampl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes records in one of the forms of the format. A field's class tells how it is written in binary. */
enum Encoding {
    TEXT('g', 0),
    LITTLE_ENDIAN('b', 1),
    BIG_ENDIAN('b', 2),
    SHORT_OPERATORS('z', 1);

    final char letter;
    final int arithmetic;

    Encoding(char letter, int arithmetic) {
        this.letter = letter;
        this.arithmetic = arithmetic;
    }

    byte[] encode(String header, List<List<Object>> records) {
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
        bytes.order(arithmetic == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.getBytes(StandardCharsets.UTF_8));
        for (List<Object> record : records) {
            if (this == TEXT) {
                String line = record.stream().map(Object::toString).collect(Collectors.joining(" "));
                bytes.put((line.replaceFirst("^([A-Za-z]) ", "$1") + "\n").getBytes(StandardCharsets.UTF_8));
            } else if (this == SHORT_OPERATORS && record.get(0).equals('o')) {
                bytes.put((byte) 'o').putShort(((Integer) record.get(1)).shortValue());
            } else {
                record.forEach(field -> put(bytes, field));
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static void put(ByteBuffer bytes, Object field) {
        if (field instanceof Character key) {
            bytes.put((byte) key.charValue());
        } else if (field instanceof Short small) {
            bytes.putShort(small);
        } else if (field instanceof Integer whole) {
            bytes.putInt(whole);
        } else if (field instanceof Double number) {
            bytes.putDouble(number);
        } else {
            bytes.putInt(field.toString().length()).put(field.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
