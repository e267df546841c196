package org.cinch.tree;

/**
 * An open node as a value, which threads, checkpoints and clusters exchange.
 *
 * @param lineage its bound changes and rows
 * @param bound its dual bound
 * @param estimate a guess at its best objective value
 */
public record Subproblem(Lineage lineage, double bound, double estimate) {}
