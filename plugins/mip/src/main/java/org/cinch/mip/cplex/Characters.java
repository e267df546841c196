package org.cinch.mip.cplex;

import java.util.Locale;
import org.cinch.format.TextSource;

/** Finds where things end in the source's current line. */
final class Characters {
    /** What {@link #at} gives where a line or its text before a comment has ended. */
    static final int END = -1;

    /** No name is longer, and the bound keeps a line of brackets that never close from taking quadratic time. */
    private static final int LONGEST_INDEX = 4096;

    private final TextSource source;
    private boolean spaced;

    Characters(TextSource source) {
        this.source = source;
    }

    /** Looks at a comment that precedes the model for the signature of Gurobi or HiGHS. */
    void noteWriter() {
        String comment = source.text(0, Math.min(source.length(), 100)).toLowerCase(Locale.ROOT);
        spaced |= comment.contains("lp format - for model browsing") || comment.contains("file written by highs");
    }

    /** Whether the file's writer puts blanks around all names, indents all statements, and leaves names as they are. */
    boolean isSpaced() {
        return spaced;
    }

    int at(int position) {
        if (position >= source.length()) {
            return END;
        }
        int character = Byte.toUnsignedInt(source.byteAt(position));
        return character == '\\' ? END : character;
    }

    int afterBlanks(int start) {
        int position = start;
        while (at(position) != END && at(position) <= ' ') {
            position++;
        }
        return position;
    }

    /** A name ends at a blank or an operator, except within an index such as that of {@code ship[A-B]}. */
    int afterName(int start) {
        return afterName(start, false, false);
    }

    /**
     * @param inBrackets whether the name is among quadratic terms, and so ends at a bracket that it has not opened
     * @param withSigns whether a sign that touches both its neighbours belongs to the name
     */
    int afterName(int start, boolean inBrackets, boolean withSigns) {
        int position = start;
        while (true) {
            int character = at(position);
            if (nesting(character) > 0 && position > start) {
                position = afterIndex(position);
            } else if (isInName(character)
                    ? !(inBrackets && character == ']')
                    : withSigns && isSign(character) && isInName(at(position + 1))) {
                position++;
            } else {
                return position;
            }
        }
    }

    /** The end of a row's name, which may have signs in it, and blanks if the file is spaced; else the start. */
    int afterRowName(int start) {
        int position = afterName(start, false, true);
        while (spaced && at(position) != END && !(at(position) == ':' && at(position + 1) <= ' ')) {
            position++;
        }
        return at(position) == ':' ? position : start;
    }

    /** Commas are taken in, so that {@code 25,5} is refused rather than read as 25 times a variable. */
    int afterNumber(int start) {
        int position = afterDigits(start);
        if (at(position) == 'e' || at(position) == 'E') {
            int digits = isSign(at(position + 1)) ? position + 2 : position + 1;
            return isDigit(at(digits)) ? afterDigits(digits) : position;
        }
        return position;
    }

    /** The end of a phrase that is given in lower case and written in either, or the start if it is not there. */
    int afterPhrase(int start, String phrase) {
        int position = start;
        for (int offset = 0; offset < phrase.length(); offset++) {
            int character = at(position);
            int lowerCase = character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
            if (phrase.charAt(offset) == ' ' && afterBlanks(position) > position) {
                position = afterBlanks(position);
            } else if (lowerCase == phrase.charAt(offset)) {
                position++;
            } else {
                return start;
            }
        }
        return isInName(at(position)) ? start : position;
    }

    boolean startsNumber(int position) {
        return isDigit(at(position)) || at(position) == '.' || at(position) == ',';
    }

    /** Whether all that is left of the line is relations, signs and one number. */
    boolean endsInSide(int start) {
        int side = start;
        while (at(side) != END && (at(side) <= ' ' || "<>=+-".indexOf(at(side)) >= 0)) {
            side++;
        }
        int end = Math.max(afterPhrase(side, "inf"), afterPhrase(side, "infinity"));
        end = startsNumber(side) ? afterNumber(side) : end;
        return end > side && at(afterBlanks(end)) == END;
    }

    /** 1 for an opening bracket of any shape, -1 for a closing one, and otherwise 0. */
    static int nesting(int character) {
        return switch (character) {
            case '[', '(', '{' -> 1;
            case ']', ')', '}' -> -1;
            default -> 0;
        };
    }

    static boolean isInName(int character) {
        return switch (character) {
            case '+', '-', '*', '^', '<', '>', '=', ':' -> false;
            default -> character > ' ';
        };
    }

    /** Past the matching bracket; or past the opening one alone, if there is none. Only square ones hold blanks. */
    private int afterIndex(int open) {
        boolean holdsBlanks = at(open) == '[' && at(open + 1) > ' ';
        int depth = 0;
        for (int position = open; position < open + LONGEST_INDEX; position++) {
            int character = at(position);
            if (character == END || (character <= ' ' && !holdsBlanks)) {
                break;
            }
            depth += nesting(character);
            if (depth == 0) {
                return position + 1;
            }
        }
        return open + 1;
    }

    private int afterDigits(int start) {
        int position = start;
        while (startsNumber(position)) {
            position++;
        }
        return position;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isSign(int character) {
        return character == '+' || character == '-';
    }
}
