package org.cinch.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Presents text in a wide encoding as UTF-8, so that readers need only one byte-level scanner. */
final class Utf8Transcoder extends InputStream {
    private static final int CHUNK = 1 << 13;

    private final Reader source;
    private final char[] characters = new char[CHUNK + 1];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Transcoder(InputStream bytes, Charset encoding) {
        source = new InputStreamReader(bytes, encoding.newDecoder());
    }

    @Override
    public int read() throws IOException {
        return refill() ? Byte.toUnsignedInt(pending.get()) : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!refill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private boolean refill() throws IOException {
        if (pending.hasRemaining()) {
            return true;
        }
        int count = source.read(characters, 0, CHUNK);
        if (count < 0) {
            return false;
        }
        if (Character.isHighSurrogate(characters[count - 1])) {
            characters[count++] = (char) source.read();
        }
        pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
        return true;
    }
}
