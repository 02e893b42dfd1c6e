package dev.vecbridge.linalg.factor;

import java.util.Arrays;

/**
 * Tells whether the columns of a matrix are exactly dependent, which rounded elimination can't. Every entry is an
 * integer times a power of two, so a determinant can be taken modulo an odd prime with no error at all.
 */
final class ExactRank {
    /** Small enough that a {@code long} holds a sum of 2^17 products, so that the inner loop needs no division. */
    private static final int[] PRIMES = {8_388_593, 8_388_587, 8_388_581};

    private static final int LEAST_EXPONENT = Double.MIN_EXPONENT - 52;

    /** The entries of a matrix. */
    interface Entries {
        double get(int row, int column);
    }

    private ExactRank() {}

    /** A yes is wrong only if the determinant's digits are a multiple of all the primes: one case in 2^69. */
    static boolean isSingular(int n, Entries a) {
        return areDependent(n, n, a);
    }

    /** The same for the n columns of a matrix with m rows, which are no fewer. */
    static boolean areDependent(int m, int n, Entries a) {
        return Arrays.stream(PRIMES).allMatch(prime -> areDependentModulo(m, n, a, prime));
    }

    private static boolean areDependentModulo(int m, int n, Entries a, int prime) {
        int[] powersOfTwo = new int[Double.MAX_EXPONENT - LEAST_EXPONENT];
        powersOfTwo[0] = 1;
        for (int i = 1; i < powersOfTwo.length; i++) {
            int twice = 2 * powersOfTwo[i - 1];
            powersOfTwo[i] = twice < prime ? twice : twice - prime;
        }
        // Each column of the basis is 1 at its lead, and 0 before that and at the leads of the columns before it.
        int[][] basis = new int[n][];
        int[] leads = new int[n];
        long[] column = new long[m];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < m; i++) {
                double value = a.get(i, j);
                int exponent = Math.max(Math.getExponent(value) - 52, LEAST_EXPONENT);
                long digits = (long) Math.scalb(value, -exponent);
                column[i] = (long) Math.floorMod(digits, prime) * powersOfTwo[exponent - LEAST_EXPONENT];
            }
            for (int k = 0; k < j; k++) {
                addMultiple(column, Math.floorMod(-column[leads[k]], prime), basis[k], leads[k]);
            }
            while (column[leads[j]] % prime == 0) {
                if (++leads[j] == m) {
                    return true;
                }
            }
            long inverse = inverse(column[leads[j]] % prime, prime);
            basis[j] = new int[m];
            Arrays.setAll(basis[j], i -> (int) (column[i] % prime * inverse % prime));
        }
        return false;
    }

    private static void addMultiple(long[] sum, long factor, int[] column, int first) {
        if (factor != 0) {
            for (int i = first; i < sum.length; i++) {
                sum[i] += factor * column[i];
            }
        }
    }

    /** By Fermat's little theorem. */
    private static long inverse(long value, int prime) {
        long result = 1;
        long power = value;
        for (int exponent = prime - 2; exponent > 0; exponent >>= 1) {
            result = exponent % 2 == 1 ? result * power % prime : result;
            power = power * power % prime;
        }
        return result;
    }
}
