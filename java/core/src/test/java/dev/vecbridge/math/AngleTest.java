package dev.vecbridge.math;

import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AngleTest {
    @ParameterizedTest
    @CsvSource({
        "370, 10, 10",
        "-180, 180, 180",
        "180, 180, 180",
        "540, 180, 180",
        "-0.5, -0.5, 359.5",
        "-720, 0, 0",
        "190.25, -169.75, 190.25"
    })
    void wrappingKeepsRoundDegreesRound(double degrees, double signed, double positive) {
        assertEquals(degrees, Angle.ofDegrees(degrees).degrees());
        assertEquals(signed, Angle.ofDegrees(degrees).wrapped().degrees());
        assertEquals(positive, Angle.ofDegrees(degrees).wrappedPositive().degrees());
    }

    @Test
    void wrappingDoesNotDrift() {
        // 10^15 modulo 2π, from 40 digits of π.
        BigDecimal turn = new BigDecimal("6.283185307179586476925286766559005768394");
        assertEquals(
                BigDecimal.TEN.pow(15).remainder(turn).doubleValue(),
                Angle.ofRadians(1e15).wrappedPositive().radians(),
                1e-15);
        assertTrue(Angle.ofRadians(-1e-300).wrappedPositive().radians() < Math.TAU);
    }

    @ParameterizedTest
    @CsvSource({"350, 10, 20", "10, 350, -20", "0, 180, 180", "180, 0, 180", "-90, 630, 0"})
    void theShortestWayIsAtMostAHalfTurn(double from, double to, double way) {
        Angle a = Angle.ofDegrees(from);
        Angle b = Angle.ofDegrees(to);
        assertEquals(way, a.shortestTo(b).degrees());
        assertEquals(from + way / 4, a.lerpShortest(b, 0.25).degrees(), 1e-12);
        assertEquals(from + (to - from) / 4, a.lerp(b, 0.25).degrees(), 1e-12);
    }

    @Test
    void arithmeticAndTrigonometry() {
        Angle a = Angle.ofDegrees(30);
        assertClose(
                List.of(120, -60, 90, 15, -30, 30),
                Stream.of(
                                a.add(Angle.QUARTER_TURN),
                                a.sub(Angle.ofTurns(0.25)),
                                a.mul(3),
                                a.div(2),
                                a.negate(),
                                a.negate().abs())
                        .map(Angle::degrees)
                        .toList(),
                1e-13);
        assertClose(
                List.of(0.5, Math.sqrt(0.75), 1 / Math.sqrt(3), 6),
                List.of(a.sin(), a.cos(), a.tan(), Angle.HALF_TURN.div(a)),
                1e-15);
        assertClose(
                List.of(a, a, a, a),
                List.of(Angle.asin(0.5), Angle.acos(a.cos()), Angle.atan(a.tan()), Angle.atan2(1, Math.sqrt(3))),
                1e-15);
        assertEquals(Angle.HALF_TURN, Angle.atan2(-0.0, -1));
    }

    @Test
    void textNeedsAUnit() {
        assertEquals(Angle.ofDegrees(30), Angle.parse("30°"));
        assertEquals(Angle.ofRadians(0.5), Angle.parse("0.5 rad"));
        assertRefused("Angle", () -> Angle.parse("30"));
    }
}
