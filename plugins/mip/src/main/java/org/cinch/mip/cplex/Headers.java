package org.cinch.mip.cplex;

import static org.cinch.format.Diagnostic.quote;

import java.util.Locale;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.draft.DraftColumns;
import org.jspecify.annotations.Nullable;

/**
 * Tells the header of a section from a variable that is called like one. No writer reserves the keywords, so a word
 * that starts a line is judged by what the grammar allows there and, where it allows both, by the file's layout.
 *
 * <p>Such a word is a variable:
 *
 * <ul>
 *   <li>anywhere, if a colon or relation follows, or if it is indented further than the last header and is a known
 *       variable or the file has Gurobi's or HiGHS's comment;
 *   <li>in the objective and the rows, if a term is due, or an operator follows that can't start the section;
 *   <li>among the bounds, if {@code free} follows;
 *   <li>in a list that is not indented, if its section can't come here, or it is a known variable that is spelt unlike
 *       the list's header. So {@code bin} is one under {@code General}, and is refused as ambiguous under
 *       {@code general}.
 * </ul>
 */
final class Headers {
    private final TextSource source;
    private final Characters characters;
    private final DraftColumns columns;
    private @Nullable Keyword section;
    private Keyword keyword = Keyword.END;
    private String header = "";
    private int indentation;
    private int end;
    private boolean indentsObjective;
    private boolean indentsLists;

    Headers(TextSource source, Characters characters, DraftColumns columns) {
        this.source = source;
        this.characters = characters;
        this.columns = columns;
    }

    /** The section that was opened last. */
    @Nullable
    Keyword section() {
        return section;
    }

    /** The keyword that was found last. */
    Keyword keyword() {
        return keyword;
    }

    /** Where that keyword ends. */
    int end() {
        return end;
    }

    /** Whether a line, whose text begins at a position, opens a section. */
    boolean opensSection(int start, Token previous) throws InputException {
        boolean opens = findKeyword(start, previous);
        if (!opens && section != null && previous == Token.KEYWORD) {
            indentsObjective = section.isObjective() ? start > indentation : indentsObjective;
            indentsLists = section.isList() ? start > indentation : indentsLists;
        }
        return opens;
    }

    private boolean findKeyword(int start, Token previous) throws InputException {
        for (Keyword candidate : Keyword.ALL) {
            for (String spelling : candidate.spellings()) {
                int after = characters.afterPhrase(start, spelling);
                if (after > start) {
                    return !isName(candidate, start, after, previous) && open(candidate, start, after);
                }
            }
        }
        return false;
    }

    /** End opens nothing, so a list can go on if that word turns out to be one of its variables. */
    private boolean open(Keyword found, int start, int after) {
        keyword = found;
        end = after;
        if (found != Keyword.END) {
            section = found;
            header = source.text(start, after);
            indentation = start;
        }
        return true;
    }

    private boolean isName(Keyword candidate, int start, int after, Token previous) throws InputException {
        int following = characters.afterBlanks(after);
        boolean indented = start > indentation;
        if (":<>=".indexOf(characters.at(following)) >= 0) {
            return true;
        } else if (section == null) {
            return false;
        } else if (indented && (characters.isSpaced() || isKnown(start, characters.afterName(start), after))) {
            return true;
        } else if (characters.afterName(start) < after) {
            return false;
        }
        String word = source.text(start, after);
        boolean known = columns.find(word) != null;
        if (section.isList()) {
            return isListed(candidate, word, indented, previous == Token.KEYWORD);
        } else if (section == Keyword.BOUNDS) {
            int afterFree = characters.afterPhrase(following, "free");
            boolean listsFree = !known && columns.find(source.text(following, afterFree)) != null;
            return previous.isRelation() || (afterFree > following && !listsFree);
        }
        return isTerm(candidate, indented, known, previous, characters.at(following));
    }

    /** Only in a list can a variable be followed by another word, and so be the start of a phrase. */
    private boolean isKnown(int start, int afterWord, int afterPhrase) {
        boolean mayBeName = afterWord == afterPhrase || (section != null && section.isList());
        return mayBeName && columns.find(source.text(start, afterWord)) != null;
    }

    private boolean isTerm(Keyword candidate, boolean indented, boolean known, Token previous, int following) {
        boolean inObjective = section != null && section.isObjective();
        boolean isDue = switch (previous) {
            case PLUS, MINUS, TIMES, OPEN, ARROW -> true;
            case LABEL -> !inObjective;
            case KEYWORD -> inObjective && indented;
            default -> false;
        };
        if (isDue) {
            return indented || known;
        } else if ("+-*^".indexOf(following) < 0) {
            return false;
        } else if (candidate == Keyword.ROWS && inObjective) {
            // A row may follow its header on the same line, and may start with a sign; so may a bound.
            return indented && (previous == Token.NUMBER || previous == Token.LABEL);
        }
        return candidate != Keyword.BOUNDS || known;
    }

    /** In a list the grammar allows both. PuLP and JuMP don't indent theirs, but spell all their headers alike. */
    private boolean isListed(Keyword candidate, String word, boolean indented, boolean first) throws InputException {
        if (candidate.isObjective() || candidate == Keyword.ROWS) {
            return true;
        } else if (candidate == Keyword.END || characters.isSpaced()) {
            // Whether End is a variable, only the rest of the file can tell.
            return false;
        }
        boolean alike = looksLikeHeader(word);
        boolean known = columns.find(word) != null;
        // HiGHS writes its short headers even over empty lists.
        boolean endsEmptyList = first && indentsObjective && alike && isShort(header) && candidate != section;
        if (!known || indentsLists || endsEmptyList) {
            if (known ? first : candidate.isList() && (indented || !(indentsLists || alike))) {
                source.warn(source.lineNumber(), quote(word) + " is read as a section, not as a variable");
            }
            return false;
        } else if (candidate != section && alike) {
            throw source.error(quote(word) + " may be a section or a variable; indent it if it is the variable");
        } else if (candidate != section) {
            source.warn(source.lineNumber(), quote(word) + " is read as a variable, not as a section");
        }
        return true;
    }

    /** Whether a word has the letter case of the open header, and is not a {@code Bin} under a {@code General}. */
    private boolean looksLikeHeader(String word) {
        boolean sameCase = isLowerCase(word) == isLowerCase(header) && isUpperCase(word) == isUpperCase(header);
        return sameCase && (isLowerCase(word) || isUpperCase(word) || isShort(header) || !isShort(word));
    }

    private static boolean isShort(String word) {
        return word.length() <= "semi".length();
    }

    private static boolean isLowerCase(String word) {
        return word.equals(word.toLowerCase(Locale.ROOT));
    }

    private static boolean isUpperCase(String word) {
        return word.equals(word.toUpperCase(Locale.ROOT));
    }
}
