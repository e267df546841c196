package org.cinch.mip.draft;

import static org.cinch.format.Diagnostic.quote;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;

/**
 * Finds variables whose names no editor tells apart. Pasted text makes such twins by accident, and a program may mean
 * them to differ, so they are never merged.
 */
final class LookAlikes {
    /** Characters without width anywhere, and spaces of any kind at either end. */
    private static final Pattern INVISIBLE = Pattern.compile("^[\\p{Z}\\p{Cf}]+|[\\p{Z}\\p{Cf}]+$|\\p{Cf}");

    private LookAlikes() {}

    /** Refuses twins that differ in invisible characters, and warns of those that encode an accent differently. */
    static void check(List<DraftColumn> columns, TextSource source) throws InputException {
        Map<String, DraftColumn> byVisiblePart = new HashMap<>();
        Set<String> composed = new HashSet<>();
        for (DraftColumn column : columns) {
            String visible = INVISIBLE.matcher(column.name()).replaceAll("");
            DraftColumn twin = byVisiblePart.put(visible, column);
            if (twin != null) {
                throw source.error(
                        (visible.equals(column.name()) ? twin : column).firstLine(),
                        "the variables " + quote(twin.name()) + " and " + quote(column.name())
                                + " differ only in invisible characters; delete those, or rename one");
            } else if (!composed.add(Normalizer.normalize(column.name(), Normalizer.Form.NFC))) {
                source.warn(
                        column.firstLine(),
                        "two variables look like " + quote(column.name()) + ", as an accent is encoded in two ways");
            }
        }
    }
}
