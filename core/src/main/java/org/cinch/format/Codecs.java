package org.cinch.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The streams that the JDK lacks. They have a class of their own, so that other inputs never load them. */
final class Codecs {
    /** Four times what {@code xz -9} needs. A header may ask for any amount. */
    private static final int XZ_MEMORY_KIB = 256 << 10;

    private Codecs() {}

    static InputStream fromBzip2(InputStream packed) throws IOException {
        return new BZip2CompressorInputStream(packed, true);
    }

    static InputStream fromXz(InputStream packed) throws IOException {
        return new XZInputStream(packed, XZ_MEMORY_KIB);
    }

    /** Presents text in a wide encoding as UTF-8, so that readers need only one byte-level scanner. */
    static InputStream toUtf8(InputStream text, Charset encoding) throws IOException {
        Reader characters = new InputStreamReader(text, encoding.newDecoder());
        return ReaderInputStream.builder()
                .setReader(characters)
                .setCharset(StandardCharsets.UTF_8)
                .get();
    }

    static OutputStream toBzip2(OutputStream packed) throws IOException {
        return new BZip2CompressorOutputStream(packed);
    }

    static OutputStream toXz(OutputStream packed) throws IOException {
        return new XZOutputStream(packed, new LZMA2Options(3));
    }
}
