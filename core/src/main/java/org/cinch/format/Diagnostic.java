package org.cinch.format;

import java.io.Serializable;

/**
 * An error or a warning about an input.
 *
 * @param file the input's name, as the user gave it
 * @param line the line, counted from 1, or 0 if the remark is about the whole input
 * @param cause what is wrong, with the offending text
 */
public record Diagnostic(String file, long line, String cause) implements Serializable {
    private static final int LONGEST_QUOTE = 80;

    /**
     * Quotes text from an input, cut short and without the control characters that would garble a terminal. Unusual
     * spaces and characters without width, which are often what is wrong, are spelled like <code>\x{200b}</code>.
     */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int position = 0; position < Math.min(text.length(), LONGEST_QUOTE); position++) {
            char character = text.charAt(position);
            if (character != ' '
                    && (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT)) {
                quoted.append("\\x{").append(Integer.toHexString(character)).append('}');
            } else {
                quoted.append(Character.isISOControl(character) && character != '\t' ? '?' : character);
            }
        }
        return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
    }

    /** The form {@code file:line: cause}, which editors can jump to. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + cause;
    }
}
