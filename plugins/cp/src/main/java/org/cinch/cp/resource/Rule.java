package org.cinch.cp.resource;

/** One way to tighten the bounds of a resource's tasks. It need not reach a fixed point: its changes wake it again. */
@FunctionalInterface
interface Rule {
    /** Makes its deductions from the current bounds, and returns the work that this has taken. */
    long propagate();
}
