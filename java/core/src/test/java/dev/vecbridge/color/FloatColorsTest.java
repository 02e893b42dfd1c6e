package dev.vecbridge.color;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.FloatSamples.forFloats;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.FloatSamples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatColorsTest {
    private static final double CLOSE = 32 * FLOAT_ULP;

    private static Rgbaf color(FloatSamples any) {
        return new Rgbaf(any.number(0, 1), any.number(0, 1), any.number(0, 1), any.number(0.1, 1));
    }

    /** The hues and percentages that CSS gives its named colours. */
    @ParameterizedTest
    @CsvSource({
        "ff0000, 0, 100, 50, 100, 100", "808000, 60, 100, 25.1, 100, 50.2", "663399, 270, 50, 40, 66.7, 60",
        "4682b4, 207.3, 44, 49, 61.1, 70.6", "dc143c, 348, 83.3, 47.1, 90.9, 86.3", "00ff7f, 149.9, 100, 50, 100, 100",
        "ffffff, 0, 0, 100, 0, 100", "000000, 0, 0, 0, 0, 0"
    })
    void namedColoursHaveTheirHues(
            String hex, double hue, double saturation, double lightness, double purity, double value) {
        Hslaf hsl = Rgbaf.fromHex(hex).toHsla();
        Hsvaf hsv = Rgbaf.fromHex(hex).toHsva();
        assertClose(
                List.of(hue, saturation, lightness),
                List.of(hsl.hue().degrees(), 100 * hsl.saturation(), 100 * hsl.lightness()),
                0.06);
        assertClose(
                List.of(hue, purity, value),
                List.of(hsv.hue().degrees(), 100 * hsv.saturation(), 100 * hsv.value()),
                0.06);
    }

    @Test
    void everyConversionLeadsBack() {
        forFloats(any -> {
            Rgbaf c = color(any);
            for (Rgbaf again : List.of(
                    c.toHsla().toRgba(),
                    c.toHsva().toRgba(),
                    c.toHsla().toHsva().toRgba(),
                    c.toHsva().toHsla().toRgba(),
                    c.toLinear().toSrgb(),
                    c.premultiply().unpremultiply(),
                    c.toHsva().rotateHue(Angle.FULL_TURN).toRgba())) {
                assertClose(c, again, CLOSE);
            }
            int packed = c.toRgba8();
            assertClose(c, Rgbaf.fromRgba8(packed), 0.5 / 255 + CLOSE);
            assertEquals(packed, Rgbaf.fromHex(c.toHex()).toRgba8());
            assertEquals(packed, Rgbaf.fromArgb8(c.toArgb8()).toRgba8());
            assertEquals(packed, Rgbaf.fromAbgr8(c.toAbgr8()).toRgba8());
        });
    }

    @Test
    void packedFormsOrderAndClampTheirBytes() {
        Rgbaf c = Rgbaf.fromHex("#12Ab");
        assertEquals(List.of(0x1122aabb, 0xbb1122aa, 0xbbaa2211), List.of(c.toRgba8(), c.toArgb8(), c.toAbgr8()));
        assertEquals("#ff0000", new Rgbaf(7, -1, Float.NaN).toHex());
        assertRefused("hexadecimal", () -> Rgbaf.fromHex("#12345"));
    }

    @Test
    void srgbFollowsTheStandardAndLeavesAlpha() {
        assertClose(List.of(0.21404114, 0.04 / 12.92, 1, 0.5), new Rgbaf(0.5f, 0.04f, 1, 0.5f).toLinear(), 1e-7);
        assertEquals(Rgbaf.WHITE, Rgbaf.WHITE.toSrgb());
        assertClose(0.7152, Rgbaf.GREEN.luminance(), CLOSE);
    }

    @Test
    void coloursMix() {
        assertExact(List.of(1, 0, 1, 1), Rgbaf.RED.add(Rgbaf.BLUE));
        assertExact(List.of(0, 1, 1, 1), Rgbaf.WHITE.sub(Rgbaf.RED));
        assertExact(List.of(0.75, 0, 0.25, 1), Rgbaf.RED.lerp(Rgbaf.BLUE, 0.25f));
        assertClose(
                List.of(2 / 3.0, 0, 1 / 3.0, 0.75), Rgbaf.RED.withAlpha(0.5f).over(Rgbaf.BLUE.withAlpha(0.5f)), CLOSE);
        assertClose(
                List.of(1, 0, 1, 1),
                Rgbaf.RED.toHsva().lerp(Rgbaf.BLUE.toHsva(), 0.5f).toRgba(),
                CLOSE);
        assertClose(
                List.of(1, 1, 0, 1),
                Rgbaf.RED.toHsla().lerp(Rgbaf.GREEN.toHsla(), 0.5f).toRgba(),
                CLOSE);
    }
}
