package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WideTest {
    @Test
    void theReferenceArithmeticHasThirtyDigits() {
        SplittableRandom random = new SplittableRandom(1);
        MathContext digits = new MathContext(50);
        for (int i = 0; i < 200; i++) {
            Wide a = Wide.product(random.nextDouble(1, 2), random.nextDouble(1, 2));
            Wide b = Wide.product(random.nextDouble(1, 2), random.nextDouble(1, 2));
            assertClose(exact(a).subtract(exact(b)), a.sub(b));
            assertClose(exact(a).multiply(exact(b)), a.mul(b));
            assertClose(exact(a).divide(exact(b), digits), a.div(b));
            assertClose(exact(a).sqrt(digits), a.sqrt());
        }
    }

    private static BigDecimal exact(Wide value) {
        return new BigDecimal(value.high()).add(new BigDecimal(value.low()));
    }

    private static void assertClose(BigDecimal expected, Wide actual) {
        assertEquals(0, expected.subtract(exact(actual)).doubleValue(), 1e-30);
    }
}
