package org.cinch.ampl.nl;

import org.jspecify.annotations.Nullable;

/** The operators that can be solved, with their numbers in the format. */
public enum Operator {
    PLUS(0, 2),
    MINUS(1, 2),
    TIMES(2, 2),
    DIVIDE(3, 2),
    POWER(5, 2),
    /** The difference if it is positive, and else zero. */
    LESS(6, 2),
    MIN(11, Operator.LISTED),
    MAX(12, Operator.LISTED),
    ABS(15, 1),
    NEGATE(16, 1),
    TANH(37, 1),
    TAN(38, 1),
    SQRT(39, 1),
    SINH(40, 1),
    SIN(41, 1),
    LOG10(42, 1),
    LOG(43, 1),
    EXP(44, 1),
    COSH(45, 1),
    COS(46, 1),
    ATANH(47, 1),
    ASINH(50, 1),
    ACOSH(52, 1),
    SUM(54, Operator.LISTED);

    /** The arity of an operator whose number of operands follows it in the file. */
    static final int LISTED = -1;

    private static final Operator[] ALL = values();

    private final int code;
    final int arity;

    Operator(int code, int arity) {
        this.code = code;
        this.arity = arity;
    }

    static @Nullable Operator of(int code) {
        for (Operator operator : ALL) {
            if (operator.code == code) {
                return operator;
            }
        }
        return null;
    }

    /** What a modeller calls one of the other operators. */
    static String nameOfUnsupported(int code) {
        return switch (code) {
            case 4 -> "mod";
            case 13 -> "floor";
            case 14 -> "ceil";
            case 20 -> "or";
            case 21 -> "and";
            case 22 -> "<";
            case 23 -> "<=";
            case 24 -> "==";
            case 28 -> ">=";
            case 29 -> ">";
            case 30 -> "!=";
            case 34 -> "not";
            case 35, 65 -> "if-then-else";
            case 48 -> "atan2";
            case 49 -> "atan";
            case 51 -> "asin";
            case 53 -> "acos";
            case 55 -> "div";
            case 56 -> "precision";
            case 57 -> "round";
            case 58 -> "trunc";
            case 59 -> "count";
            case 60, 61 -> "numberof";
            case 62, 67 -> "atleast";
            case 63, 68 -> "atmost";
            case 66, 69 -> "exactly";
            case 70 -> "forall";
            case 71 -> "exists";
            case 72 -> "==>";
            case 73 -> "<==>";
            case 74, 75 -> "alldiff";
            default -> "o" + code;
        };
    }
}
