package org.cinch.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A cursor over an input's lines, whatever its compression, encoding and line ends were. The current line is offered as
 * UTF-8 bytes, so that a reader makes strings only of the names that it needs.
 */
public final class TextSource {
    private static final int LONGEST_LINE = 1 << 28;
    private static final int LONGEST_NAME = 4096;
    private static final long LARGEST_TEXT = 1L << 36;

    /** Gzip can expand a thousandfold; a model's names and numbers differ too much for half of that. */
    private static final int MOST_EXPANSION = 500;

    private static final int HARMLESS_TEXT = 1 << 23;
    private static final int MOST_WARNINGS = 20;
    private static final char ESCAPE = 0x1B;

    /** Knuth's multiplier: 2^32 divided by the golden ratio. */
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final String name;
    private final InputStream input;
    private final CountedInput stored;
    private final Consumer<Diagnostic> warnings;
    private final byte[] chunk = new byte[1 << 16];
    private long textSize;
    private int chunkPosition;
    private int chunkEnd;
    private boolean afterCarriageReturn;

    /** An array, since runs are copied in and decoded in bulk, which a ByteArrayList does not offer. */
    private byte[] line = new byte[256];

    private int length;
    private long lineNumber;
    private boolean allAscii = true;
    private boolean unterminated;
    private int warningCount;

    TextSource(String name, InputStream input, CountedInput stored, Consumer<Diagnostic> warnings) {
        this.name = name;
        this.input = input;
        this.stored = stored;
        this.warnings = warnings;
    }

    /** Moves to the next line, if there is one. Read to the end: that is where an archive's checksum is verified. */
    public boolean nextLine() throws InputException {
        length = 0;
        int end = endOfPlainRun();
        if (end < chunkEnd && chunk[end] == '\n' && !afterCarriageReturn) {
            lineNumber++;
            append(chunkPosition, end);
            chunkPosition = end + 1;
            return true;
        }
        return nextAwkwardLine();
    }

    /** A line that spans chunks, follows or ends in a carriage return, or has more than printable ASCII in it. */
    private boolean nextAwkwardLine() throws InputException {
        finishLineEnd();
        if (!hasInput()) {
            return false;
        }
        lineNumber++;
        unterminated = true;
        boolean plainAscii = true;
        while (hasInput()) {
            int end = endOfPlainRun();
            append(chunkPosition, end);
            chunkPosition = end;
            if (chunkPosition < chunkEnd) {
                byte special = chunk[chunkPosition++];
                if (special == '\n' || special == '\r') {
                    afterCarriageReturn = special == '\r';
                    unterminated = false;
                    break;
                } else if (special == 0) {
                    throw error("found a zero byte; this is not a text file");
                }
                plainAscii &= special > 0 && special != ESCAPE;
                append(chunkPosition - 1, chunkPosition);
            }
        }
        if (!plainAscii) {
            allAscii = false;
            normalize();
        }
        return true;
    }

    private void finishLineEnd() throws InputException {
        if (afterCarriageReturn && hasInput() && chunk[chunkPosition] == '\n') {
            chunkPosition++;
        }
        afterCarriageReturn = false;
    }

    /** Fills a buffer with the bytes after the current line, as far as there are any. It is for binary formats. */
    public void readBytes(ByteBuffer buffer) throws InputException {
        finishLineEnd();
        while (buffer.hasRemaining() && hasInput()) {
            int count = Math.min(buffer.remaining(), chunkEnd - chunkPosition);
            buffer.put(chunk, chunkPosition, count);
            chunkPosition += count;
        }
    }

    /** The input's name in messages, which for a file is its path. */
    public String inputName() {
        return name;
    }

    /** Whether the current line is the last and has no line end, as in a truncated file. */
    public boolean isLineUnterminated() {
        return unterminated;
    }

    /** The number of the current line, counted from 1. */
    public long lineNumber() {
        return lineNumber;
    }

    /** Whether all lines so far have been ASCII. */
    public boolean isAllAscii() {
        return allAscii;
    }

    /** The number of bytes in the current line, without its line end. */
    public int length() {
        return length;
    }

    /** The byte at a position below {@link #length()}. */
    public byte byteAt(int position) {
        return line[position];
    }

    /**
     * Finds the current line's words, which blanks and control characters separate.
     *
     * @return how many it has, or the arrays' length if that is less
     */
    public int findWords(int[] starts, int[] ends) {
        byte[] bytes = line;
        int end = length;
        int count = 0;
        int position = 0;
        while (count < starts.length) {
            while (position < end && (bytes[position] & 0xFF) <= ' ') {
                position++;
            }
            if (position == end) {
                break;
            }
            starts[count] = position;
            while (position < end && (bytes[position] & 0xFF) > ' ') {
                position++;
            }
            ends[count++] = position;
        }
        return count;
    }

    /** A hash of the text between two positions, which is cheaper than the text. */
    public int hash(int start, int end) {
        int hash = 0;
        for (int position = start; position < end; position++) {
            hash = (hash + line[position]) * GOLDEN_RATIO;
        }
        return hash ^ (hash >>> Short.SIZE);
    }

    /** Whether the text between two positions is some UTF-8 text. */
    public boolean spells(int start, int end, byte[] spelling) {
        if (end - start != spelling.length) {
            return false;
        }
        // Neighbouring names tend to differ at their ends.
        int offset = spelling.length - 1;
        while (offset >= 0 && line[start + offset] == spelling[offset]) {
            offset--;
        }
        return offset < 0;
    }

    /** The text between two positions of the current line. */
    public String text(int start, int end) {
        return new String(line, start, end - start, StandardCharsets.UTF_8);
    }

    /** As {@link #text}, but refuses more than 4096 bytes, which no real name has. */
    public String name(int start, int end) throws InputException {
        checkName(start, end);
        return text(start, end);
    }

    /** As {@link #name}, in UTF-8. */
    public byte[] spelling(int start, int end) throws InputException {
        checkName(start, end);
        return Arrays.copyOfRange(line, start, end);
    }

    /** The decimal number or infinity between two positions of the current line. Never NaN. */
    public double number(int start, int end) throws InputException {
        double number = Decimals.parse(line, start, end);
        if (Double.isNaN(number)) {
            throw notANumber(text(start, end));
        }
        return number;
    }

    InputException notANumber(String text) {
        String hint = text.contains(",") ? "; write a decimal point and no thousands separators" : "";
        return error(Diagnostic.quote(text) + " is not a number" + hint);
    }

    /** An error at the current line, for the caller to throw. */
    public InputException error(String cause) {
        return error(lineNumber, cause);
    }

    /** An error at an earlier line, for the caller to throw. */
    public InputException error(long atLine, String cause) {
        return new InputException(new Diagnostic(name, atLine, cause));
    }

    /** Tells the user how a doubtful line was understood. Only the first few warnings are passed on. */
    public void warn(long atLine, String cause) {
        if (warningCount < MOST_WARNINGS) {
            warnings.accept(new Diagnostic(name, atLine, cause));
        } else if (warningCount == MOST_WARNINGS) {
            warnings.accept(new Diagnostic(name, 0, "further warnings are not shown"));
        }
        warningCount = Math.min(warningCount, MOST_WARNINGS) + 1;
    }

    private void checkName(int start, int end) throws InputException {
        if (end - start > LONGEST_NAME) {
            String head = text(start, start + LONGEST_NAME);
            throw error("the name " + Diagnostic.quote(head) + " is longer than " + LONGEST_NAME + " bytes");
        }
    }

    private boolean hasInput() throws InputException {
        if (chunkPosition == chunkEnd) {
            try {
                chunkEnd = input.readNBytes(chunk, 0, chunk.length);
                chunkPosition = 0;
            } catch (IOException failure) {
                throw InputException.of(name, failure);
            }
            textSize += chunkEnd;
            checkLimits();
        }
        return chunkPosition < chunkEnd;
    }

    private void checkLimits() throws InputException {
        if (Thread.currentThread().isInterrupted()) {
            throw error("reading was interrupted");
        } else if (textSize > LARGEST_TEXT) {
            throw error("the text is larger than " + (LARGEST_TEXT >> 30) + " GiB");
        } else if (textSize > HARMLESS_TEXT && textSize > MOST_EXPANSION * stored.count()) {
            throw error("the archive expands more than " + MOST_EXPANSION + " times; unpack it if you trust it");
        }
    }

    /** Bytes are signed, so one comparison stops at line ends, zero, the escape and all outside ASCII. */
    private int endOfPlainRun() {
        byte[] bytes = chunk;
        int limit = chunkEnd;
        int end = chunkPosition;
        while (end < limit && bytes[end] > ESCAPE) {
            end++;
        }
        return end;
    }

    private void append(int start, int end) throws InputException {
        int newLength = length + end - start;
        if (newLength > line.length) {
            if (newLength > LONGEST_LINE) {
                throw error("the line is longer than " + (LONGEST_LINE >> 20) + " MiB");
            }
            line = Arrays.copyOf(line, Math.min(2 * newLength, LONGEST_LINE));
        }
        System.arraycopy(chunk, start, line, length, end - start);
        length = newLength;
    }

    /** Accented Latin-1 is almost never valid UTF-8, so a failed decoding tells the two apart. */
    private void normalize() {
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(line, 0, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            text = new String(line, 0, length, StandardCharsets.ISO_8859_1);
        }
        if (text.indexOf(ESCAPE) >= 0) {
            // A terminal's colour codes, whose remains would otherwise be taken for brackets and names.
            text = text.replaceAll("\\e\\[[0-9;]*m", "");
        }
        // No-break spaces and stray byte-order marks come with pasted text, and can't be seen in an editor.
        line = text.replace('\u00A0', ' ').replace("\uFEFF", "").getBytes(StandardCharsets.UTF_8);
        length = line.length;
    }
}
