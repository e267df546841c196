package org.cinch.cli.cbc;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cinch.format.Diagnostic;
import org.cinch.model.Sense;
import org.jspecify.annotations.Nullable;

/**
 * What a command line of CBC's asks for: one model, one solve and one solution file. Words may start with dashes.
 * Cinch's own parameters may stand among them, as {@code name=value} or, if the name has a dot, as {@code name value}.
 */
public final class CbcRequest {
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final List<String> ignored = new ArrayList<>();
    private @Nullable Path model;
    private @Nullable Path start;
    private @Nullable Path solution;
    private @Nullable Sense sense;
    private boolean relaxed;
    private boolean logs = true;
    private CbcSolution.Lines lines = CbcSolution.Lines.NONZERO_COLUMNS;

    /**
     * Reads the arguments.
     *
     * @throws IllegalArgumentException if a value is missing or makes no sense
     */
    public CbcRequest(List<String> arguments) {
        Deque<String> rest = new ArrayDeque<>(arguments);
        if (!rest.isEmpty() && !rest.peek().startsWith("-") && CbcWord.of(rest.peek()) == null) {
            model = Path.of(rest.pop());
        }
        while (!rest.isEmpty()) {
            String name = withoutDashes(rest.pop());
            int equals = name.indexOf('=');
            if (equals >= 0) {
                rest.push(name.substring(equals + 1));
                name = name.substring(0, equals);
            }
            CbcWord word = CbcWord.of(name);
            if (word != null) {
                apply(word, word.takesValue ? value(name, rest) : "");
            } else if (equals >= 0 || name.contains(".")) {
                settings.put(name, value(name, rest));
            } else {
                boolean hasValue = !rest.isEmpty() && CbcWord.of(withoutDashes(rest.peek())) == null;
                ignored.add(hasValue ? name + " " + rest.pop() : name);
            }
        }
    }

    /**
     * The model's file.
     *
     * @throws IllegalArgumentException if none was named
     */
    public Path model() {
        if (model == null) {
            throw new IllegalArgumentException("name a model, as in: cinch-cbc model.mps solve solution out.sol");
        }
        return model;
    }

    /** The solution file to start from. */
    public Optional<Path> start() {
        return Optional.ofNullable(start);
    }

    /** The solution file to write. */
    public Optional<Path> solution() {
        return Optional.ofNullable(solution);
    }

    /** The direction, if it is to replace the file's. */
    public Optional<Sense> sense() {
        return Optional.ofNullable(sense);
    }

    /** The values of Cinch's parameters, by name. */
    public Map<String, String> settings() {
        return settings;
    }

    /** The words that mean nothing here, each with its value. */
    public List<String> ignored() {
        return ignored;
    }

    /** Whether integrality is left out. */
    public boolean isRelaxed() {
        return relaxed;
    }

    /** Whether the progress is printed. */
    public boolean logs() {
        return logs;
    }

    /** What the solution file lists. */
    public CbcSolution.Lines lines() {
        return lines;
    }

    private void apply(CbcWord word, String value) {
        switch (word) {
            case IMPORT -> model = Path.of(value);
            case MAXIMIZE -> sense = Sense.MAXIMIZE;
            case MINIMIZE -> sense = Sense.MINIMIZE;
            case MIP_START -> start = Path.of(value);
            case SECONDS -> settings.put("limits.time", value);
            case RATIO_GAP -> settings.put("limits.gap", value);
            case ALLOWABLE_GAP -> settings.put("limits.absoluteGap", value);
            case MAX_NODES -> settings.put("limits.nodes", value);
            case MAX_SOLUTIONS -> settings.put("limits.solutions", value);
            case THREADS -> settings.put("threads.count", threads(value));
            case RANDOM_SEED, RANDOM_CBC_SEED -> settings.put("random.seed", withoutDashes(value));
            case INTEGER_TOLERANCE -> settings.put("tolerance.integrality", value);
            case PRESOLVE -> settings.put("presolve.enabled", isOn(value));
            case CUTS -> settings.put("cuts.enabled", isOn(value));
            case HEURISTICS -> settings.put("heuristics.enabled", isOn(value));
            case LOG_LEVEL -> logs = !value.equals("0");
            case BRANCH_AND_CUT, SOLVE -> relaxed = false;
            case INITIAL_SOLVE -> relaxed = true;
            case PRINTING_OPTIONS -> lines = CbcSolution.Lines.of(value);
            case SOLUTION -> solution = Path.of(value);
            case TIME_MODE, STRONG_BRANCHING, GOMORY_CUTS, KNAPSACK_CUTS, PROBING_CUTS, QUIT -> {
                // PuLP sends these unasked, or to switch on what is on anyway.
            }
        }
    }

    /** In CBC, 0 means one thread, and hundreds choose how the threads cooperate. */
    private static String threads(String value) {
        return value.matches("\\d{1,3}") ? Integer.toString(Math.max(1, Integer.parseInt(value) % 100)) : value;
    }

    private static String isOn(String value) {
        return Boolean.toString(!value.equalsIgnoreCase("off"));
    }

    private static String value(String name, Deque<String> rest) {
        if (rest.isEmpty()) {
            throw new IllegalArgumentException(Diagnostic.quote(name) + " needs a value");
        }
        return rest.pop();
    }

    private static String withoutDashes(String argument) {
        return argument.substring(argument.startsWith("--") ? 2 : argument.startsWith("-") ? 1 : 0);
    }
}
