package org.cinch.barrier;

/** Operations on whole dense vectors. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }

    /** The largest magnitude, or NaN if there is one. */
    static double maxNorm(double[] vector) {
        double largest = 0;
        double sum = 0;
        for (double element : vector) {
            double magnitude = Math.abs(element);
            sum += magnitude;
            if (magnitude > largest) {
                largest = magnitude;
            }
        }
        return Double.isNaN(sum) ? sum : largest;
    }

    /** The largest magnitude of an element times its weight. */
    static double maxNorm(double[] vector, double[] weights) {
        double largest = 0;
        for (int index = 0; index < vector.length; index++) {
            double magnitude = Math.abs(vector[index] * weights[index]);
            if (magnitude > largest) {
                largest = magnitude;
            }
        }
        return largest;
    }

    static double rootMeanSquare(double[] vector) {
        return Math.sqrt(dot(vector, vector) / Math.max(1, vector.length));
    }

    /** Of positive numbers, to within a factor of two; 1 if there are none. */
    static double geometricMean(double[] vector) {
        long exponents = 0;
        for (double element : vector) {
            exponents += Math.getExponent(element);
        }
        return Math.scalb(1.0, (int) (exponents / Math.max(1, vector.length)));
    }

    static void addMultiple(double factor, double[] vector, double[] sum) {
        for (int index = 0; index < vector.length; index++) {
            sum[index] += factor * vector[index];
        }
    }

    static void copy(double[] source, double[] target) {
        System.arraycopy(source, 0, target, 0, source.length);
    }
}
