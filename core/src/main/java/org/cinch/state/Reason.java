package org.cinch.state;

/** The author of a deduction, who is asked for its premises only if conflict analysis needs them. */
@FunctionalInterface
public interface Reason {
    /** Marks a choice, which has no premises. */
    Reason DECISION = (tag, explanation) -> explanation.decline();

    /** Marks a deduction that can't be explained, or that rests on something valid only in this subtree. */
    Reason UNEXPLAINED = (tag, explanation) -> explanation.decline();

    /** Names earlier bounds that imply the deduction, given constraints that hold in the whole tree. */
    void explain(int tag, Explanation explanation);
}
