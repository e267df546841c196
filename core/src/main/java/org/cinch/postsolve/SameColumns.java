package org.cinch.postsolve;

import org.cinch.problem.Problem;

/** The derivation in which only bounds, rows and implications differ. */
public record SameColumns(Problem problem) implements Presolved {}
