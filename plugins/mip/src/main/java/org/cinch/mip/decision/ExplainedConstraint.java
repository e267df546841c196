package org.cinch.mip.decision;

import org.cinch.model.Constraint;

/**
 * A constraint whose handler explains its deductions by few bounds, however many variables it has. The learning search
 * leads on a problem with one, and branch-and-cut gets as much of the work as its bound earns.
 */
public interface ExplainedConstraint extends Constraint {}
