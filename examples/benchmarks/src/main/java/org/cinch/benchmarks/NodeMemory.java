package org.cinch.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.cinch.Solver;
import org.cinch.format.InputException;
import org.cinch.format.ModelFiles;
import org.cinch.model.Model;
import org.cinch.parameter.Parameters;
import org.cinch.result.Progress;
import org.jspecify.annotations.Nullable;

/** Measures by how much the live heap grows with each open node, over the second half of a search of so many nodes. */
public final class NodeMemory implements Consumer<Progress> {
    private static final int STATUSES_PER_BYTE = 4;

    private final long nodes;
    private @Nullable Progress halfway;
    private long heapHalfway;
    private String figures = "the tree did not grow";

    private NodeMemory(long nodes) {
        this.nodes = nodes;
    }

    /** Takes the number of nodes, then the models. */
    public static void main(String[] arguments) throws InputException {
        long nodes = Long.parseLong(arguments[0]);
        Solver solver = Solver.standard().set(Parameters.NODE_LIMIT, nodes);
        for (int index = 1; index < arguments.length; index++) {
            Model model = ModelFiles.read(Path.of(arguments[index]), solver.readers(), warning -> {});
            NodeMemory memory = new NodeMemory(nodes);
            solver.onProgress(memory).solve(model);
            System.out.println(model.name() + ": " + memory.figures);
        }
    }

    @Override
    public void accept(Progress progress) {
        if (progress.milestone() != Progress.Milestone.NODE) {
            return;
        }
        if (progress.nodes() == nodes / 2) {
            halfway = progress;
            heapHalfway = liveHeap();
        } else if (progress.nodes() == nodes && halfway != null && progress.openNodes() > halfway.openNodes()) {
            int opened = progress.openNodes() - halfway.openNodes();
            figures = String.format(
                    Locale.ROOT,
                    "%d more open nodes at %d bytes each, with a basis of at least %d",
                    opened,
                    (liveHeap() - heapHalfway) / opened,
                    (progress.columns() + progress.rows()) / STATUSES_PER_BYTE);
        }
    }

    private static long liveHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
