package dev.vecbridge.io.mesh;

import java.util.HashMap;
import java.util.Map;

/** Hands out each name once. A repeat gets a number: {@code a}, {@code a_2}, {@code a_3}. */
final class UniqueNames {
    /** For each name that is taken, the last number that was tried with it. */
    private final Map<String, Integer> taken = new HashMap<>();

    String claim(String wanted) {
        String name = wanted;
        while (taken.putIfAbsent(name, 1) != null) {
            name = wanted + "_" + taken.merge(wanted, 1, Integer::sum);
        }
        return name;
    }
}
