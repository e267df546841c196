package org.cinch.flatzinc.syntax;

import java.math.BigInteger;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;

/** A cursor over the words of a FlatZinc text. */
final class Lexer {
    private static final String INFINITY = "infinity";

    private final TextSource source;
    private int start;
    private int position;
    private Token token = Token.END;
    private String name = "";
    private double number;

    Lexer(TextSource source) throws InputException {
        this.source = source;
        advance();
    }

    Token token() {
        return token;
    }

    /** The value of the current integer or float. */
    double number() {
        return number;
    }

    /** Skips the current word if it is of a kind. */
    boolean accept(Token wanted) throws InputException {
        boolean found = token == wanted;
        if (found) {
            advance();
        }
        return found;
    }

    /** Skips the current word if it is a keyword. */
    boolean accept(String keyword) throws InputException {
        return token == Token.NAME && name.equals(keyword) && accept(Token.NAME);
    }

    void expect(Token wanted) throws InputException {
        if (!accept(wanted)) {
            throw unexpected(wanted.description);
        }
    }

    void expect(String keyword) throws InputException {
        if (!accept(keyword)) {
            throw unexpected(Diagnostic.quote(keyword));
        }
    }

    /** Skips the current word, which must be a name, and returns it. */
    String expectName() throws InputException {
        String current = name;
        expect(Token.NAME);
        return current;
    }

    InputException unexpected(String wanted) {
        return source.error("expected " + wanted + ", but found " + (token == Token.END ? token.description : word()));
    }

    void advance() throws InputException {
        while (true) {
            while (position < source.length() && (source.byteAt(position) & 0xFF) <= ' ') {
                position++;
            }
            if (position < source.length() && source.byteAt(position) != '%') {
                break;
            }
            position = 0;
            if (!source.nextLine()) {
                token = Token.END;
                return;
            }
        }
        start = position;
        int first = source.byteAt(position++);
        if (isLetter(first)) {
            readName();
        } else if (isDigit(first) || first == '-' || first == '+') {
            readNumber(first);
        } else {
            token = punctuation(first);
        }
    }

    private void readName() throws InputException {
        skipLettersAndDigits();
        name = source.name(start, position);
        token = name.equals(INFINITY) ? Token.FLOAT : Token.NAME;
        number = Double.POSITIVE_INFINITY;
    }

    private void readNumber(int first) throws InputException {
        int digits = isDigit(first) ? start : position;
        long magnitude = isDigit(first) ? first - '0' : 0;
        for (; isDigit(peek(0)); position++) {
            magnitude = Math.min(10 * magnitude + peek(0) - '0', Program.LARGEST_INTEGER + 1);
        }
        token = Token.INTEGER;
        if (position == digits + 1 && magnitude == 0 && (peek(0) == 'x' || peek(0) == 'o')) {
            magnitude = readInRadix(peek(0) == 'x' ? 16 : 8);
        } else if (position == digits || isLetter(peek(0)) || (peek(0) == '.' && peek(1) != '.')) {
            readFloat();
            return;
        }
        if (magnitude > Program.LARGEST_INTEGER) {
            throw source.error("the integer " + word() + " is beyond the exact range of -1e15 to 1e15");
        }
        number = (double) (first == '-' ? -magnitude : magnitude);
    }

    private long readInRadix(int radix) throws InputException {
        int digits = ++position;
        skipLettersAndDigits();
        try {
            BigInteger value = new BigInteger(source.name(digits, position), radix);
            return value.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
        } catch (NumberFormatException malformed) {
            throw source.error(word() + " is not a number");
        }
    }

    private void readFloat() throws InputException {
        while (isLetter(peek(0))
                || isDigit(peek(0))
                || (peek(0) == '.' && peek(1) != '.')
                || ((peek(0) == '-' || peek(0) == '+') && Character.toLowerCase(peek(-1)) == 'e')) {
            position++;
        }
        token = Token.FLOAT;
        number = source.number(start, position);
    }

    private Token punctuation(int first) throws InputException {
        if ((first == ':' || first == '.') && peek(0) == first) {
            position++;
            return first == ':' ? Token.ANNOTATION : Token.RANGE;
        }
        return switch (first) {
            case ':' -> Token.COLON;
            case ';' -> Token.SEMICOLON;
            case ',' -> Token.COMMA;
            case '=' -> Token.EQUALS;
            case '(' -> Token.OPEN_PARENTHESIS;
            case ')' -> Token.CLOSE_PARENTHESIS;
            case '[' -> Token.OPEN_BRACKET;
            case ']' -> Token.CLOSE_BRACKET;
            case '{' -> Token.OPEN_BRACE;
            case '}' -> Token.CLOSE_BRACE;
            case '"' -> skipString();
            default -> {
                position = source.length();
                throw source.error(word() + " is not FlatZinc");
            }
        };
    }

    private Token skipString() throws InputException {
        while (peek(0) != '"') {
            if (position >= source.length()) {
                throw source.error("a string has no closing quote");
            }
            position += peek(0) == '\\' ? 2 : 1;
        }
        position++;
        return Token.STRING;
    }

    private void skipLettersAndDigits() {
        while (isLetter(peek(0)) || isDigit(peek(0))) {
            position++;
        }
    }

    private int peek(int ahead) {
        return position + ahead < source.length() ? source.byteAt(position + ahead) : ' ';
    }

    private String word() {
        return Diagnostic.quote(source.text(start, position));
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isLetter(int character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character == '_';
    }
}
