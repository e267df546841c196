package org.cinch.scaling;

import org.cinch.checkpoint.Checkpoint;
import org.cinch.checkpoint.CheckpointFile;
import org.cinch.checkpoint.CheckpointMapping;
import org.cinch.engine.Session;
import org.cinch.format.InputException;
import org.cinch.parameter.Parameters;
import org.cinch.search.Messages;
import org.jspecify.annotations.Nullable;

/** Holds the latest frontier, and writes it with the incumbent when that is due. An old frontier is never wrong. */
final class Checkpointer {
    /** The way from and to checkpoints. */
    final CheckpointMapping mapping;

    private final Session session;
    private final @Nullable CheckpointFile file;
    private final double interval;
    private Checkpoint latest;
    private double due;

    Checkpointer(Session session, @Nullable CheckpointFile file, CheckpointMapping mapping) {
        this.mapping = mapping;
        this.session = session;
        this.file = file;
        interval = session.settings().get(Parameters.CHECKPOINT_INTERVAL);
        latest = mapping.start();
        due = seconds() + interval;
    }

    Checkpoint latest() {
        return latest.with(session.incumbents().pool());
    }

    void update(Checkpoint checkpoint) {
        latest = checkpoint;
    }

    boolean hasFile() {
        return file != null;
    }

    boolean isDue() {
        return file != null && seconds() >= due;
    }

    /** A full disk is no reason to give up the solve. */
    void save() {
        try {
            if (file != null) {
                file.write(latest());
            }
        } catch (InputException failure) {
            session.messages().send(Messages.Level.WARNING, "checkpoint", () -> String.valueOf(failure.getMessage()));
        }
        due = seconds() + interval;
    }

    private double seconds() {
        return session.monitor().meter().seconds();
    }
}
