package org.cinch.cli;

/** How a command ended. */
enum ExitStatus {
    /** The solver ran, whatever it found. */
    SUCCESS(0),
    /** Cinch or a plugin is at fault. */
    FAULT(1),
    /** The arguments or the input were bad. */
    REFUSED(2);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
