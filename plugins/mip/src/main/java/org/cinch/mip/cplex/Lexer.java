package org.cinch.mip.cplex;

import static org.cinch.format.Diagnostic.quote;

import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.Quadratics;
import org.cinch.mip.draft.DraftColumns;
import org.cinch.mip.draft.DraftProducts;
import org.cinch.mip.draft.Numeral;
import org.cinch.mip.draft.Numerals;
import org.jspecify.annotations.Nullable;

/** A cursor over the tokens of an LP file. The current token's text is valid only until the next is read. */
final class Lexer {
    private final TextSource source;
    private final Numerals numerals;
    private final Characters characters;
    private final DraftColumns columns;
    private final Headers headers;
    private Token token = Token.END_OF_FILE;
    private int start;
    private int end;
    private int next;
    private boolean startsLine;
    private long previousLine;
    private boolean inBrackets;
    private boolean warnedOfSigns;
    private @Nullable Quadratics quadratics;

    Lexer(TextSource source, Numerals numerals, DraftColumns columns) {
        this.source = source;
        this.numerals = numerals;
        this.characters = new Characters(source);
        this.columns = columns;
        this.headers = new Headers(source, characters, columns);
    }

    void advance() throws InputException {
        previousLine = source.lineNumber();
        startsLine = false;
        start = characters.afterBlanks(next);
        while (characters.at(start) == Characters.END) {
            if (!source.nextLine()) {
                token = Token.END_OF_FILE;
                return;
            }
            startsLine = true;
            start = characters.afterBlanks(0);
            if (previousLine == 0) {
                characters.noteWriter();
            }
        }
        token = startsLine ? scanFirst() : scan();
        next = token == Token.LABEL ? characters.afterBlanks(end) + 1 : end;
    }

    /** Advances if the current token is of a kind. */
    boolean skip(Token kind) throws InputException {
        boolean found = token == kind;
        if (found) {
            advance();
        }
        return found;
    }

    /** Advances over {@code End}, and tells whether it is the file's last word. If so, it stays the current token. */
    boolean endsFile() throws InputException {
        advance();
        boolean last = token == Token.END_OF_FILE;
        token = last ? Token.KEYWORD : token;
        return last;
    }

    /** Advances over any signs, and gives their product. */
    double signs() throws InputException {
        double sign = 1;
        for (; token.isSign(); advance()) {
            sign = token == Token.MINUS ? -sign : sign;
        }
        return sign;
    }

    /** Advances over a signed number, which may be infinite. */
    Numeral signedLimit() throws InputException {
        double sign = signs();
        if (token != Token.NUMBER) {
            throw expected("a number");
        }
        Numeral value = limit().withSign(sign);
        advance();
        return value;
    }

    /** Advances over a relation. */
    Token relation() throws InputException {
        Token relation = token;
        if (!relation.isRelation()) {
            throw expected("<=, >= or =");
        }
        advance();
        return relation;
    }

    Token token() {
        return token;
    }

    boolean isAt(Keyword keyword) {
        return token == Token.KEYWORD && headers.keyword() == keyword;
    }

    /** Whether the token can be a variable. From here on, {@code inf}, {@code infinity} or {@code nan} is one. */
    boolean takesAsName() {
        token = token == Token.NUMBER && spellsNumber() ? Token.NAME : token;
        return token == Token.NAME;
    }

    /** Whether the token is a word that stands for a number. */
    boolean spellsNumber() {
        return is("inf") || is("infinity") || is("nan");
    }

    /**
     * Whether the token, which starts a term or a bound, is a number. A word for one is a variable unless it is used as
     * a coefficient or as the side that opens a range. A lone NaN is more likely a writer's fault than a new variable.
     */
    boolean startsWithNumber() throws InputException {
        if (token != Token.NUMBER || !spellsNumber()) {
            return token == Token.NUMBER;
        }
        int following = characters.afterBlanks(next);
        if (is("nan") && columns.find(name()) == null && !precedesRelation() && !precedes("free")) {
            return true;
        } else if (precedesRelation()) {
            boolean isEquation = characters.at(following) == '=' && "<>".indexOf(characters.at(following + 1)) < 0;
            return !isEquation && !characters.endsInSide(following);
        }
        return Characters.isInName(characters.at(following))
                && !(headers.section() == Keyword.BOUNDS && precedes("free"));
    }

    boolean endsSection() {
        return token == Token.KEYWORD || token == Token.END_OF_FILE;
    }

    boolean startsLine() {
        return startsLine;
    }

    boolean endsLine() {
        return characters.at(characters.afterBlanks(next)) == Characters.END;
    }

    boolean precedesRelation() {
        return "<>=".indexOf(characters.at(characters.afterBlanks(next))) >= 0;
    }

    private boolean precedes(String word) {
        int following = characters.afterBlanks(next);
        return characters.afterPhrase(following, word) > following;
    }

    /** Whether the token starts one of CPLEX's arrows {@code <-} and {@code <->}. */
    boolean startsBackArrow() {
        return token == Token.AT_MOST && characters.at(start + 1) == '-';
    }

    /** Whether the token is a word, which is given in lower case and may be written in either. */
    boolean is(String word) {
        return end - start == word.length() && characters.afterPhrase(start, word) == end;
    }

    String name() throws InputException {
        return source.name(start, end);
    }

    Numeral limit() throws InputException {
        return numerals.limit(start, end);
    }

    Numeral coefficient() throws InputException {
        return numerals.coefficient(start, end);
    }

    Numerals numerals() {
        return numerals;
    }

    /** What gives quadratic terms their meaning. */
    Quadratics quadratics() {
        quadratics = quadratics == null ? DraftProducts.findMeaning() : quadratics;
        return quadratics;
    }

    long line() {
        return source.lineNumber();
    }

    /** The line of the token before the current one. */
    long previousLine() {
        return previousLine;
    }

    InputException error(String cause) {
        return source.error(cause);
    }

    /** A statement that runs into the next one is incomplete, so it is its own line that is blamed. */
    InputException expected(String shape) {
        if (token == Token.END_OF_FILE) {
            return error("expected " + shape + ", but the file ends; it may be truncated");
        }
        String found = quote(source.text(start, Math.min(source.length(), start + 400)));
        boolean runsOn = startsLine && previousLine > 0 && (token == Token.KEYWORD || token == Token.LABEL);
        return source.error(runsOn ? previousLine : line(), "expected " + shape + ", but found " + found);
    }

    private Token scanFirst() throws InputException {
        if (headers.opensSection(start, token)) {
            end = headers.end();
            return Token.KEYWORD;
        }
        boolean inRows = headers.section() == Keyword.ROWS || headers.section() == Keyword.MORE_ROWS;
        if (inRows && (token == Token.NUMBER || token == Token.KEYWORD) && Characters.isInName(characters.at(start))) {
            end = characters.afterRowName(start);
            if (end > start) {
                return Token.LABEL;
            }
        }
        return scan();
    }

    private Token scan() {
        int following = characters.at(start + 1);
        return switch (characters.at(start)) {
            case '+' -> symbol(Token.PLUS, 1);
            case '-' -> following == '>' ? symbol(Token.ARROW, 2) : symbol(Token.MINUS, 1);
            case '*' -> symbol(Token.TIMES, 1);
            case ':' -> symbol(Token.COLON, 1);
            case '<' -> symbol(Token.AT_MOST, following == '=' ? 2 : 1);
            case '>' -> symbol(Token.AT_LEAST, following == '=' ? 2 : 1);
            case '=' ->
                following == '<' || following == '>'
                        ? symbol(following == '<' ? Token.AT_MOST : Token.AT_LEAST, 2)
                        : symbol(Token.EQUAL, following == '=' ? 2 : 1);
            case '^' -> symbol(Token.CARET, 1);
            case '[' -> bracket(Token.OPEN);
            case ']' -> inBrackets ? bracket(Token.CLOSE) : scanWord();
            case '/' -> token == Token.CLOSE ? symbol(Token.SLASH, 1) : scanWord();
            default -> scanWord();
        };
    }

    private Token bracket(Token kind) {
        inBrackets = kind == Token.OPEN;
        return symbol(kind, 1);
    }

    private Token symbol(Token kind, int length) {
        end = start + length;
        return kind;
    }

    private Token scanWord() {
        end = characters.afterName(start, inBrackets, characters.isSpaced());
        if (characters.at(characters.afterBlanks(end)) == ':') {
            return Token.LABEL;
        } else if (characters.startsNumber(start) && (!characters.isSpaced() || characters.afterNumber(start) >= end)) {
            end = characters.afterNumber(start);
            return Token.NUMBER;
        } else if (!warnedOfSigns && (characters.isSpaced() || characters.at(end) == '-')) {
            warnOfSigns();
        }
        return spellsNumber() ? Token.NUMBER : Token.NAME;
    }

    /** Between blanks, {@code a-b} is one name to Gurobi and a difference to CPLEX. */
    private void warnOfSigns() {
        if (characters.isSpaced()) {
            warnedOfSigns = characters.startsNumber(start) || characters.afterName(start, inBrackets, false) < end;
            if (warnedOfSigns) {
                String cause = " and its like are read as names, since the file's writer puts blanks between terms";
                source.warn(line(), quote(source.text(start, end)) + cause);
            }
        } else if (start == 0 || characters.at(start - 1) <= ' ') {
            int after = characters.afterName(start, inBrackets, true);
            warnedOfSigns = after > end && characters.at(after) <= ' ';
            if (warnedOfSigns) {
                String cause = " and its like are read as differences; a name can have a '-' only within brackets";
                source.warn(line(), quote(source.text(start, after)) + cause);
            }
        }
    }
}
