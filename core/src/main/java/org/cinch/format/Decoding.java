package org.cinch.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Undoes compression and wide encodings, going by an input's first bytes because names often lie. */
final class Decoding {
    private static final int SIGNATURE_LENGTH = 6;
    private static final int INFLATER_BUFFER = 1 << 16;

    /** In a signature, any byte but zero. */
    private static final int NONZERO = -1;

    private Decoding() {}

    /** The input's text, without a byte-order mark, in an encoding that agrees with ASCII. */
    static InputStream toText(String name, InputStream bytes) throws IOException {
        PushbackInputStream text = new PushbackInputStream(unpacked(name, bytes), SIGNATURE_LENGTH);
        byte[] head = peek(text);
        if (head.length == 0) {
            throw new InputException(new Diagnostic(name, 0, "the file is empty"));
        } else if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            text.skipNBytes(3);
        } else if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Codecs.toUtf8(text, Charset.forName("UTF-32"));
        } else if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF) || startsWith(head, 0, NONZERO, 0)) {
            return Codecs.toUtf8(text, StandardCharsets.UTF_16);
        } else if (startsWith(head, NONZERO, 0, NONZERO, 0)) {
            return Codecs.toUtf8(text, StandardCharsets.UTF_16LE);
        }
        return text;
    }

    private static InputStream unpacked(String name, InputStream bytes) throws IOException {
        PushbackInputStream input = new PushbackInputStream(bytes, SIGNATURE_LENGTH);
        byte[] head = peek(input);
        if (startsWith(head, 0x1F, 0x8B)) {
            return new GZIPInputStream(input, INFLATER_BUFFER);
        } else if (startsWith(head, 'B', 'Z', 'h', NONZERO, 0x31, 0x41)) {
            return Codecs.fromBzip2(new BufferedInputStream(input));
        } else if (startsWith(head, 0xFD, '7', 'z', 'X', 'Z', 0)) {
            return Codecs.fromXz(new BufferedInputStream(input));
        } else if (startsWith(head, 0x28, 0xB5, 0x2F, 0xFD)) {
            throw unsupported(name, "zstd");
        } else if (startsWith(head, 'P', 'K', 3, 4)) {
            throw unsupported(name, "zip");
        }
        return input;
    }

    private static InputException unsupported(String name, String archive) {
        return new InputException(
                new Diagnostic(name, 0, archive + " archives are not supported; unpack the file, or use xz"));
    }

    private static byte[] peek(PushbackInputStream input) throws IOException {
        byte[] head = input.readNBytes(SIGNATURE_LENGTH);
        input.unread(head);
        return head;
    }

    private static boolean startsWith(byte[] head, int... signature) {
        if (head.length < signature.length) {
            return false;
        }
        for (int position = 0; position < signature.length; position++) {
            int actual = Byte.toUnsignedInt(head[position]);
            if (signature[position] == NONZERO ? actual == 0 : actual != signature[position]) {
                return false;
            }
        }
        return true;
    }
}
