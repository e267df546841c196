package org.cinch.flatzinc.translation;

/**
 * When a condition is imposed. A plain constraint, a half-reified one and a reified one differ only in this.
 *
 * @param holds if this truth value is true, the condition must hold
 * @param fails if this is true, it must not. It is false, or the negation of the other, unless that is false.
 */
record Guards(Operand holds, Operand fails) {
    static final Guards ALWAYS = implying(Operand.TRUE);

    static Guards implying(Operand literal) {
        return new Guards(literal, Operand.FALSE);
    }

    static Guards equivalentTo(Operand literal) {
        return new Guards(literal, literal.not());
    }

    /** The guards of the opposite condition. */
    Guards negated() {
        return new Guards(/* holds= */ fails, /* fails= */ holds);
    }
}
