package dev.vecbridge.stats;

import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;

/** The gamma function and its relatives. A result too large for a {@code double} is infinite. */
public final class SpecialFunctions {
    private SpecialFunctions() {}

    /** Returns Γ(x), or NaN at 0 and the negative whole numbers. */
    public static double gamma(double x) {
        return Gamma.value(x);
    }

    /** Returns the natural logarithm of Γ(x), or NaN unless x is positive. */
    public static double logGamma(double x) {
        return LogGamma.value(x);
    }

    /** Returns Γ(a) Γ(b) / Γ(a + b), or NaN unless both are positive. */
    public static double beta(double a, double b) {
        return org.apache.commons.numbers.gamma.Beta.value(a, b);
    }

    /** Returns the natural logarithm of {@link #beta}. */
    public static double logBeta(double a, double b) {
        return LogBeta.value(a, b);
    }

    /** Returns n!, for an n that isn't negative. It is exact up to 22!, and finite up to 170!. */
    public static double factorial(int n) {
        Checks.that(n >= 0, "n", "at least 0", n);
        return Factorial.doubleValue(n);
    }

    /** Returns the natural logarithm of n!, for an n that isn't negative. */
    public static double logFactorial(int n) {
        return LogGamma.value(Checks.that(n >= 0, "n", "at least 0", n) + 1);
    }

    /** Returns the number of ways to choose k of n things, for a k from 0 to n. */
    public static double binomialCoefficient(int n, int k) {
        Checks.within("k", k, 0, n);
        return BinomialCoefficientDouble.value(n, k);
    }
}
