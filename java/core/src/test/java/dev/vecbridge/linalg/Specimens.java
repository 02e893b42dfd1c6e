package dev.vecbridge.linalg;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** The kinds of matrix that break decompositions. */
final class Specimens {
    private Specimens() {}

    /** Each kind at one shape, for a precision with the given epsilon and greatest exponent. */
    static Map<String, Plain> of(int m, int n, double epsilon, int maxExponent) {
        Random random = new Random(31L * m + n);
        int k = Math.min(m, n);
        Plain dense = Plain.gaussian(m, n, random);
        Plain left = Plain.orthogonal(m, random);
        Plain right = m == n ? left.transpose() : Plain.orthogonal(n, random);
        Function<IntToDoubleFunction, Plain> spectrum =
                value -> left.times(Plain.of(m, n, (i, j) -> i == j ? value.applyAsDouble((int) i) : 0))
                        .times(right);
        Map<String, Plain> kinds = new LinkedHashMap<>();
        kinds.put("random", dense);
        kinds.put("zero", dense.scaled(0));
        kinds.put("identity", Plain.of(m, n, (i, j) -> i == j ? 1 : 0));
        kinds.put("ones", Plain.of(m, n, (i, j) -> 1));
        kinds.put("low rank", Plain.gaussian(m, k / 2, random).times(Plain.gaussian(k / 2, n, random)));
        kinds.put("zero columns", Plain.of(m, n, (i, j) -> j % 3 == 0 ? 0 : dense.get(i, j)));
        kinds.put("Hilbert", Plain.of(m, n, (i, j) -> 1.0 / (i + j + 1)));
        kinds.put(
                "graded down", Plain.of(m, n, (i, j) -> dense.get(i, j) * Math.pow(epsilon, 2.0 * (i + j) / (m + n))));
        kinds.put("graded up", Plain.of(m, n, (i, j) -> dense.get(i, j) * Math.pow(epsilon, -2.0 * (i + j) / (m + n))));
        kinds.put("graded rows", Plain.of(m, n, (i, j) -> dense.get(i, j) * Math.pow(epsilon, 3.0 * i / m)));
        kinds.put("graded values", spectrum.apply(i -> Math.pow(epsilon, (double) i / k)));
        kinds.put("repeated values", spectrum.apply(i -> 1 + i % 2));
        kinds.put("clustered values", spectrum.apply(i -> 1 + 3 * epsilon * i));
        kinds.put("Jordan", Plain.of(m, n, (i, j) -> i == j || i == j + 1 ? 1 : 0));
        kinds.put(
                "defective",
                left.times(Plain.of(m, n, (i, j) -> j == i + 1 ? 1 : 0)).times(right));
        kinds.put("cycle", Plain.of(m, n, (i, j) -> i == (j + 1) % m ? 1 : 0));
        kinds.put("skew", Plain.of(m, n, (i, j) -> Long.signum(i - j)));
        kinds.put(
                "Wilkinson",
                Plain.of(m, n, (i, j) -> i == j ? Math.abs(i - (k - 1) / 2.0) : Math.abs(i - j) == 1 ? 1 : 0));
        kinds.put("huge", dense.shifted(maxExponent - 10));
        kinds.put("tiny", dense.shifted(6 - maxExponent));
        kinds.put("subnormal", dense.shifted(-8 - maxExponent));
        kinds.put(
                "all exponents",
                Plain.of(m, n, (i, j) -> Math.scalb(dense.get(i, j), random.nextInt(-maxExponent, maxExponent - 10))));
        return kinds;
    }
}
