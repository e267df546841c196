package org.cinch.format;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that a decompressor takes, which shows how far they expand. */
final class CountedInput extends FilterInputStream {
    private long count;

    CountedInput(InputStream bytes) {
        super(bytes);
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        count++;
        return in.read();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int received = in.read(target, offset, length);
        count += Math.max(0, received);
        return received;
    }

    /** Never zero: gzip looks for a further member only if bytes are promised, and a pipe may not have them yet. */
    @Override
    public int available() {
        return 1;
    }
}
