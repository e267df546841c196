package org.cinch.mip.mps;

import static org.cinch.format.Diagnostic.quote;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cinch.format.InputException;
import org.cinch.format.TextSource;
import org.cinch.mip.constraint.Quadratics;
import org.cinch.mip.draft.DraftProducts;
import org.cinch.mip.draft.Numerals;
import org.cinch.model.Model;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/** One pass over one file: follows the headers, and hands each data line to its section. */
final class MpsParser {
    private final TextSource source;
    private final Fields line;
    private final Draft draft;
    private final boolean refusesRepeats;
    private final Set<Header> seen = EnumSet.noneOf(Header.class);
    private final List<QuadraticSection> quadraticSections = new ArrayList<>();
    private Section section = MpsParser::refuseStrayLine;
    private boolean namesHaveSpaces;
    private boolean writtenByPyomo;
    private boolean ended;
    private @Nullable Quadratics quadratics;

    MpsParser(TextSource source, boolean exact, boolean refusesRepeats) {
        Numerals numerals = new Numerals(source, exact);
        this.source = source;
        this.line = new Fields(source, numerals);
        this.draft = new Draft(numerals);
        this.refusesRepeats = refusesRepeats;
    }

    Model parse() throws InputException {
        while (!ended) {
            if (!source.nextLine()) {
                throw source.error(
                        seen.isEmpty()
                                ? "the file is empty but for blank lines and comments"
                                : "the file ends before ENDATA; it may be truncated");
            }
            readLine();
        }
        checkTrailer();
        for (QuadraticSection quadratic : quadraticSections) {
            quadratic.requireSymmetry(source);
        }
        return draft.toModel(source);
    }

    private void readLine() throws InputException {
        line.splitAtBlanks();
        if (line.count() == 0) {
            return;
        }
        if (line.isComment()) {
            readComment();
            return;
        }
        Header header = Header.of(line);
        if (header == null) {
            readData();
        } else {
            open(header);
        }
    }

    /** PuLP states the direction only in a comment, and does not negate the objective. */
    private void readComment() {
        if (seen.isEmpty() && line.is(0, "*SENSE:MAXIMIZE")) {
            draft.setSense(Sense.MAXIMIZE);
            source.warn(source.lineNumber(), "maximising, as this comment asks; other solvers may ignore it");
        }
        writtenByPyomo |= seen.isEmpty() && line.textFrom(0).contains("Pyomo MPS Writer");
    }

    /** Blanks separate the fields of nearly all files, so the rarer readings are tried only when that one fails. */
    private void readData() throws InputException {
        try {
            section.read(line);
        } catch (InputException asFree) {
            if (line.count() == 1 && !line.isIndented() && !seen.isEmpty()) {
                throw line.error("unknown section or value " + quote(line.text(0)));
            } else if (line.dropTrailingComment()) {
                readData();
            } else if (line.splitAtFixedColumns()) {
                readFixedData(asFree);
            } else {
                throw asFree;
            }
        }
    }

    private void readFixedData(InputException asFree) throws InputException {
        try {
            section.read(line);
            namesHaveSpaces = true;
        } catch (InputException asFixed) {
            throw namesHaveSpaces ? asFixed : asFree;
        }
    }

    private void open(Header header) throws InputException {
        requireSupported(header);
        if (header.isQuadratic()) {
            // Pyomo lists both triangles under the header that promises one.
            Header meant = header == Header.QUADOBJ && writtenByPyomo ? Header.QMATRIX : header;
            QuadraticSection opened = new QuadraticSection(draft, meant, line, quadratics());
            quadraticSections.add(opened);
            section = opened;
            return;
        }
        if (!seen.add(header) && !header.mayRepeat()) {
            throw line.error("a second " + header + " section");
        }
        ended = header == Header.ENDATA;
        section = switch (header) {
            case OBJSENSE, OBJSENS -> oneValue(this::readSense);
            case OBJNAME -> oneValue(this::readObjectiveName);
            case ROWS, LAZYCONS, USERCUTS -> new RowsSection(draft);
            case COLUMNS -> new ColumnsSection(draft, refusesRepeats);
            case RHS -> SidesSection.rightHandSides(draft);
            case RANGES -> SidesSection.ranges(draft);
            case BOUNDS -> new BoundsSection(draft);
            case SOS -> new SetsSection(draft);
            case INDICATORS -> new IndicatorsSection(draft);
            case GENCONS -> new GatesSection(draft);
            default -> MpsParser::refuseStrayLine;
        };
        if (header == Header.NAME && line.count() > 1) {
            draft.setName(line.textFrom(1));
        } else if (line.count() > 1 && !(header == Header.LAZYCONS && line.isNumeric(1))) {
            line.dropFirst();
            section.read(line);
        }
    }

    private Section oneValue(Section value) {
        return fields -> {
            value.read(fields);
            section = MpsParser::refuseStrayLine;
        };
    }

    private void readSense(Fields value) throws InputException {
        boolean maximize = value.is(0, "MAX") || value.is(0, "MAXIMIZE") || value.is(0, "MAXIMISE");
        boolean minimize = value.is(0, "MIN") || value.is(0, "MINIMIZE") || value.is(0, "MINIMISE");
        if (value.count() > 1 || !(maximize || minimize)) {
            throw value.expected("MIN or MAX");
        }
        draft.setSense(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE);
    }

    private void readObjectiveName(Fields value) {
        draft.setObjectiveName(value.textFrom(0));
    }

    /** Old files keep notes after ENDATA, which do no harm; but some keep their quadratic terms there. */
    private void checkTrailer() throws InputException {
        while (source.nextLine()) {
            line.splitAtBlanks();
            Header header = line.count() == 0 ? null : Header.of(line);
            if (header != null) {
                requireSupported(header);
                if (header != Header.NAME && header != Header.ENDATA) {
                    throw line.error("section " + header + " comes after ENDATA");
                }
            }
        }
    }

    private void requireSupported(Header header) throws InputException {
        String feature = header.unsupportedFeature();
        if (feature != null) {
            throw line.error("section " + header + " is not supported (" + feature + ")");
        }
    }

    private Quadratics quadratics() {
        quadratics = quadratics == null ? DraftProducts.findMeaning() : quadratics;
        return quadratics;
    }

    private static void refuseStrayLine(Fields stray) throws InputException {
        throw stray.expected("an MPS section such as NAME or ROWS" + (stray.isIndented() ? ", not indented" : ""));
    }
}
