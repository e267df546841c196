package org.cinch.tree;

/**
 * An open node as a value, which threads, checkpoints and clusters exchange.
 *
 * @param nodePath its bound changes and rows
 * @param bound its dual bound
 * @param estimate a guess at its best objective value
 */
public record Subproblem(NodePath nodePath, double bound, double estimate) {}
