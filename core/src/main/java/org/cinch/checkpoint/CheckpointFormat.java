package org.cinch.checkpoint;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.cinch.format.Diagnostic;
import org.cinch.format.InputException;
import org.cinch.model.Model;
import org.cinch.numerics.Tolerances;
import org.cinch.problem.Problem;

/**
 * Writes and reads the checkpoints of one model.
 *
 * <p>A file is of version 2 if it has the part <em>rows</em>, and else of version 1. Both are big-endian, with 1-byte
 * flags, 4-byte integers and 8-byte IEEE doubles. A <em>list</em> is its length, then its elements. The coordinates are
 * the model's variables, then the forms. A <em>side</em> is twice a coordinate's index, plus 1 for its upper bound, and
 * a <em>change</em> is a side and a double. Objective values are in the model's units, negated for a maximum. The parts
 * are:
 *
 * <ol>
 *   <li>Header: {@code CINCHCKP}, the version, the model's 32-byte SHA-256 digest, the feasibility and integrality
 *       tolerances.
 *   <li>Incumbent: a flag; if it is set, a double for each variable.
 *   <li>Forms, a list of: a flag for integrality, the constant, a list of variable and coefficient.
 *   <li>Global bounds: a list of changes.
 *   <li>Pseudocosts, a list of: side, mean, number of observations.
 *   <li>Levels, a list of: the parent's number, a list of changes. The root is 0, and the levels count from 1.
 *   <li>Subproblems, a list of: the number of the last level, the dual bound, the estimate.
 *   <li>Rows, only if a level has any. For each level, a list of: the two sides, a list of coordinate and coefficient.
 *   <li>The CRC-32C of all bytes before it.
 * </ol>
 *
 * <p>The tests keep a file of each version as a release wrote it. Each must resume to the optimum, also where presolve
 * has changed since.
 */
public final class CheckpointFormat {
    private static final byte[] MAGIC = "CINCHCKP".getBytes(StandardCharsets.US_ASCII);

    /** A checkpoint without branching rows keeps the first version, so that every release can read it. */
    private static final int FIRST_VERSION = 1;

    private static final int VERSION_WITH_ROWS = 2;

    private final byte[] fingerprint;
    private final Tolerances tolerances;
    private final int variableCount;

    /** What the solver multiplies objective values by. A file has them in the model's units. */
    private final double scale;

    public CheckpointFormat(Model model, Tolerances tolerances) {
        this.tolerances = tolerances;
        fingerprint = Fingerprint.of(model);
        variableCount = model.variables().size();
        scale = Math.abs(Problem.objectiveFactor(model));
    }

    /** Writes to a stream, and leaves it open. */
    public void write(Checkpoint checkpoint, OutputStream bytes) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(bytes, new CRC32C());
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked));
        BodyWriter body =
                new BodyWriter(out, scale, checkpoint, checkpoint.frontier().levels());
        out.write(MAGIC);
        out.writeInt(body.hasRows() ? VERSION_WITH_ROWS : FIRST_VERSION);
        out.write(fingerprint);
        out.writeDouble(tolerances.feasibility());
        out.writeDouble(tolerances.integrality());
        body.write();
        out.flush();
        out.writeInt((int) checked.getChecksum().getValue());
        out.flush();
    }

    /** Reads a stream to its end. The name is for messages. */
    public Checkpoint read(String name, InputStream bytes) throws IOException {
        if (!Arrays.equals(bytes.readNBytes(MAGIC.length), MAGIC)) {
            throw refusal(name, "is not a checkpoint");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes.readAllBytes());
        try {
            int version = in.getInt();
            if (version != FIRST_VERSION && version != VERSION_WITH_ROWS) {
                throw refusal(name, "is a checkpoint of version " + version + ", and this release reads 1 and 2");
            }
            requireIntact(in);
            requireSameSolve(name, in);
            return new BodyReader(in, new Coordinates(variableCount), scale).read(version == VERSION_WITH_ROWS);
        } catch (BufferUnderflowException | IllegalArgumentException damage) {
            String cause = damage.getMessage() == null ? "it ends too soon" : damage.getMessage();
            throw refusal(name, "is a damaged checkpoint: " + cause);
        }
    }

    private static void requireIntact(ByteBuffer in) {
        int end = in.limit() - Integer.BYTES;
        CRC32C checksum = new CRC32C();
        checksum.update(MAGIC);
        checksum.update(in.slice(0, end));
        if (in.getInt(end) != (int) checksum.getValue()) {
            throw new IllegalArgumentException("its checksum does not match");
        }
        in.limit(end);
    }

    private void requireSameSolve(String name, ByteBuffer in) throws InputException {
        byte[] model = new byte[Fingerprint.BYTES];
        in.get(model);
        if (!Arrays.equals(model, fingerprint)) {
            throw refusal(name, "is a checkpoint of another model");
        }
        double feasibility = in.getDouble();
        double integrality = in.getDouble();
        if (feasibility != tolerances.feasibility() || integrality != tolerances.integrality()) {
            throw refusal(
                    name,
                    "was written with tolerance.feasibility=" + feasibility + " and tolerance.integrality="
                            + integrality + "; set the same");
        }
    }

    static InputException refusal(String name, String cause) {
        return new InputException(new Diagnostic(name, 0, cause));
    }
}
