package org.cinch.barrier;

/** A primal-dual point of a {@link StandardForm}, or a direction from one. */
final class Iterate {
    /** By column. */
    final double[] value;

    /** By row. */
    final double[] dual;

    /** By finite bound: the distance from it, which only in the limit agrees with the value, and its dual. */
    final double[] slack;

    final double[] boundDual;

    Iterate(StandardForm form) {
        value = new double[form.columns];
        dual = new double[form.rows];
        slack = new double[form.bounds()];
        boundDual = new double[form.bounds()];
    }

    void copyFrom(Iterate other) {
        Vectors.copy(other.value, value);
        Vectors.copy(other.dual, dual);
        Vectors.copy(other.slack, slack);
        Vectors.copy(other.boundDual, boundDual);
    }

    void move(Iterate direction, Steps steps) {
        Vectors.addMultiple(steps.primal(), direction.value, value);
        Vectors.addMultiple(steps.primal(), direction.slack, slack);
        Vectors.addMultiple(steps.dual(), direction.dual, dual);
        Vectors.addMultiple(steps.dual(), direction.boundDual, boundDual);
    }

    /** The mean product of a slack and its dual. */
    double complementarity() {
        return Vectors.dot(slack, boundDual) / Math.max(1, slack.length);
    }

    /** The mean product after a step. */
    double complementarityAfter(Iterate direction, Steps steps) {
        double sum = 0;
        for (int bound = 0; bound < slack.length; bound++) {
            sum += (slack[bound] + steps.primal() * direction.slack[bound])
                    * (boundDual[bound] + steps.dual() * direction.boundDual[bound]);
        }
        return sum / Math.max(1, slack.length);
    }
}
