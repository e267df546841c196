package org.cinch.ampl.nl;

/**
 * The expression of a row, an objective or a defined variable.
 *
 * @param tree the expression
 * @param line where its segment starts, or 0 in a binary file
 */
public record NlExpression(ExpressionNode tree, long line) {}
