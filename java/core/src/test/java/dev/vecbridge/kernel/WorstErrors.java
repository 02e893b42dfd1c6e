package dev.vecbridge.kernel;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** With {@code -Dvecbridge.errors}, prints the largest error that each test saw under each of its bounds. */
final class WorstErrors implements AfterEachCallback {
    private static final boolean WANTED = System.getProperty("vecbridge.errors") != null;
    private static final Map<Double, Double> BY_BOUND = new TreeMap<>();

    static void record(double bound, double error) {
        if (WANTED) {
            BY_BOUND.merge(bound, error, Math::max);
        }
    }

    @Override
    public void afterEach(ExtensionContext test) {
        BY_BOUND.forEach((bound, error) -> System.out.printf(
                "worst error: %.2f of %.1f ULPs in %s.%s %s%n",
                error,
                bound,
                test.getRequiredTestClass().getSimpleName(),
                test.getRequiredTestMethod().getName(),
                test.getDisplayName()));
        BY_BOUND.clear();
    }
}
