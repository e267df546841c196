package org.cinch.cli;

import java.io.PrintWriter;

/** Standard output and standard error. */
record Streams(PrintWriter out, PrintWriter err) {}
