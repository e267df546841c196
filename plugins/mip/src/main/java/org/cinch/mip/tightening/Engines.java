package org.cinch.mip.tightening;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cinch.parameter.Parameter;
import org.cinch.plugin.Services;

/** The engines that can be named. Those of other jars are looked for only once one is asked for. */
public final class Engines {
    /** The name that leaves the choice to the solver. */
    public static final String AUTO = "auto";

    /** How many threads the parallel engine uses. */
    public static final Parameter<Integer> THREADS = Parameter.integer(
            "linear.threads", 0, 0, 1024, "The threads of the parallel tightener; 0: one per processor.");

    /** How the incremental engine searches a long row. */
    public static final Parameter<Method> METHOD =
            Parameter.choice("linear.method", Method.AUTO, "How the incremental tightener finds the terms to tighten.");

    private final Map<String, Engine> byName = new LinkedHashMap<>();
    private boolean searched;

    /** The built-in engines, and whichever {@link Services} finds. */
    public Engines() {
        for (BuiltIn engine : BuiltIn.values()) {
            byName.put(engine.label, new Named(engine));
        }
    }

    /** The names of all engines, whether or not they can run here. */
    public synchronized List<String> names() {
        if (!searched) {
            searched = true;
            Services.load(Engine.class, List.of("org.cinch.gpu.CudaEngine", "org.cinch.gpu.OpenClEngine"))
                    .forEach(engine -> byName.putIfAbsent(engine.name(), engine));
        }
        return List.copyOf(byName.keySet());
    }

    /**
     * The engine of a name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public synchronized Engine get(String name) {
        if (!byName.containsKey(name) && !names().contains(name)) {
            throw new IllegalArgumentException(
                    "there is no engine '" + name + "'; there are " + String.join(", ", names()));
        }
        return Objects.requireNonNull(byName.get(name));
    }

    /** The ways in which the incremental engine can find the terms of a row whose span exceeds its slack. */
    public enum Method {
        /** One of the others for each row, by its length and its variables. */
        AUTO,
        /** All terms, from a fresh sum. */
        SCAN,
        /** The terms by falling initial span, as far as one may exceed the slack. */
        SORTED,
        /** As sorted, and the greatest activity is maintained too, to stop once the rest of the row is entailed. */
        ENTAILED,
        /** Only the terms at the top of a heap of spans. */
        HEAP
    }

    private enum BuiltIn {
        AUTOMATIC(AUTO),
        SEQUENTIAL("sequential"),
        INCREMENTAL("incremental"),
        PARALLEL("parallel");

        private final String label;

        BuiltIn(String label) {
            this.label = label;
        }
    }

    private record Named(BuiltIn kind) implements Engine {
        @Override
        public String name() {
            return kind.label;
        }

        @Override
        public BoundsTightener create(TighteningTask task) {
            return switch (kind) {
                case SEQUENTIAL -> new SequentialTightener(task);
                case AUTOMATIC, INCREMENTAL -> new IncrementalTightener(task);
                case PARALLEL ->
                    new RoundTightener(
                            task,
                            rows -> new ThreadedRounds(
                                    rows, task.search().settings().get(THREADS)));
            };
        }
    }
}
