package org.cinch.cli.cbc;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** CBC's commands and options that mean something here. As in CBC, one may be cut short, down to its first part. */
enum CbcWord {
    IMPORT("import", "", true),
    MAXIMIZE("max", "imize", false),
    MINIMIZE("min", "imize", false),
    MIP_START("mips", "tart", true),
    SECONDS("sec", "onds", true),
    RATIO_GAP("ratio", "gap", true),
    ALLOWABLE_GAP("allow", "ablegap", true),
    MAX_NODES("maxn", "odes", true),
    MAX_SOLUTIONS("maxso", "lutions", true),
    THREADS("thread", "s", true),
    RANDOM_SEED("randoms", "eed", true),
    RANDOM_CBC_SEED("randomc", "bcseed", true),
    INTEGER_TOLERANCE("integert", "olerance", true),
    PRESOLVE("presolve", "", true),
    CUTS("cuts", "onoff", true),
    HEURISTICS("heur", "isticsonoff", true),
    LOG_LEVEL("log", "level", true),
    BRANCH_AND_CUT("branch", "andcut", false),
    SOLVE("solv", "e", false),
    INITIAL_SOLVE("initials", "olve", false),
    PRINTING_OPTIONS("printi", "ngoptions", true),
    SOLUTION("solu", "tion", true),
    TIME_MODE("timem", "ode", true),
    STRONG_BRANCHING("strong", "branching", true),
    GOMORY_CUTS("gomory", "cuts", true),
    KNAPSACK_CUTS("knapsack", "cuts", true),
    PROBING_CUTS("probing", "cuts", true),
    QUIT("quit", "", false);

    private final String shortest;
    private final String whole;
    final boolean takesValue;

    CbcWord(String shortest, String rest, boolean takesValue) {
        this.shortest = shortest;
        this.whole = shortest + rest;
        this.takesValue = takesValue;
    }

    static @Nullable CbcWord of(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        for (CbcWord word : values()) {
            if (lowerCase.startsWith(word.shortest) && word.whole.startsWith(lowerCase)) {
                return word;
            }
        }
        return null;
    }
}
