package dev.vecbridge.math;

import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.math.Values.call;
import static dev.vecbridge.math.Values.invoke;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.color.Hslaf;
import dev.vecbridge.color.Hsvaf;
import dev.vecbridge.color.Rgbaf;
import dev.vecbridge.geometry.Bounds2f;
import dev.vecbridge.geometry.Bounds2i;
import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Bounds3i;
import dev.vecbridge.geometry.Circle2f;
import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Frame3f;
import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.OrientedBox3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.geometry.Ray2f;
import dev.vecbridge.geometry.RayDifferential3f;
import dev.vecbridge.geometry.Segment2f;
import dev.vecbridge.geometry.Segment3f;
import dev.vecbridge.geometry.Tetrahedron3f;
import dev.vecbridge.geometry.Triangle3f;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextAndSerializationTest {
    private static final double[] AWKWARD = {
        -0.0,
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        Float.MIN_VALUE,
        Float.MAX_VALUE,
        Double.MAX_VALUE,
        0.1,
        1e7,
        1e-3
    };

    /** One or more of every public record in {@code math}, {@code color} and {@code geometry} that has a text. */
    static List<Object> values() {
        SplittableRandom random = new SplittableRandom(1);
        List<Object> values = new ArrayList<>();
        Kind.all().forEach(kind -> {
            IntStream.range(0, AWKWARD.length)
                    .forEach(at -> values.add(kind.make(i -> AWKWARD[(at + i) % AWKWARD.length])));
            IntStream.range(0, 5).forEach(at -> values.add(kind.make(i -> Double.longBitsToDouble(random.nextLong()))));
            values.add(kind.random(random));
        });
        FloatSamples s = new FloatSamples();
        List<Object> twins = new ArrayList<>(shapes());
        Collections.addAll(
                twins,
                s.quaternion(),
                s.complex(),
                DualQuatf.of(s.rotation(), s.vec3()),
                ComplexVec2f.of(s.vec2(), s.vec2()),
                ComplexVec3f.of(s.vec3(), s.vec3()),
                Polar2f.of(s.vec2()),
                Cylindrical3f.of(s.vec3()),
                Spherical3f.of(s.vec3()),
                new Trs2f(s.vec2(), s.angle(), s.vec2()),
                Trs3f.of(s.placement()),
                Transform3f.of(s.placement()),
                Rgbaf.of(s.vec3(), 0.3f),
                new Hslaf(s.angle(), 0.1f, 0.2f, 0.3f),
                new Hsvaf(s.angle(), 0.1f, 0.2f, 0.3f));
        for (Object single : twins) {
            Object wide = call(single, "toDouble");
            assertExact(single, wide);
            assertEquals(single, call(wide, "toFloat"));
            values.addAll(List.of(single, wide));
        }
        Triangle3f triangle = new FloatChance().triangle();
        values.addAll(List.of(triangle.at(0.1f, 0.2f), triangle.toDouble().at(0.1, 0.2), Hit3f.MISS));
        values.addAll(List.of(Bounds2i.EMPTY, Bounds3i.of(new Point3i(1, -2, 3), new Point3i(4, 5, 6))));
        values.addAll(
                List.of(s.angle(), s.rotation().toEuler(EulerOrder.ZXZ), Viewport.of(640, 480, ClipSpace.VULKAN)));
        return values;
    }

    private static List<Object> shapes() {
        FloatChance c = new FloatChance();
        Point2f a = new Point2f(0.1f, -2);
        Point2f b = new Point2f(3, 0.4f);
        List<Object> shapes = new ArrayList<>(c.shapes(c.placement()));
        Collections.addAll(
                shapes,
                Bounds2f.of(a, b),
                Bounds3f.of(c.point(), c.point()),
                Bounds3f.EMPTY,
                new Circle2f(a, 0.3f),
                Frame3f.fromZ(c.vector()),
                Frustum3f.of(c.placement(), ClipSpace.OPENGL),
                new OrientedBox3f(c.point(), c.rotation(), c.vector().abs()),
                c.triangle().bounds().boundingSphere(),
                Plane3f.of(c.point(), c.point(), c.point()),
                Ray2f.between(a, b).withTime(0.7f),
                new RayDifferential3f(c.ray(), c.ray(), c.ray()),
                new Segment2f(a, b),
                new Segment3f(c.point(), c.point()),
                new Tetrahedron3f(c.point(), c.point(), c.point(), c.point()));
        return shapes;
    }

    private static Object parse(Class<?> type, String text) {
        try {
            return invoke(type.getMethod("parse", CharSequence.class), null, text);
        } catch (NoSuchMethodException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"und", "de-DE", "tr-TR", "ar-EG"})
    void textReadsBackExactlyAndIsTheSameInEveryLocale(String tag) {
        List<Object> values = values();
        List<String> texts = values.stream().map(Object::toString).toList();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            for (int i = 0; i < values.size(); i++) {
                assertEquals(texts.get(i), values.get(i).toString());
                assertEquals(values.get(i), parse(values.get(i).getClass(), texts.get(i)));
            }
            assertEquals("Vec2f(1.5, -1.0E10)", new Vec2f(1.5f, -1e10f).toString());
            assertEquals("[   1.5  10.0  ]\n[ -20.0   0.25 ]", new Mat2d(1.5, -20, 10, 0.25).toPrettyString());
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Vec3f(1, 2, 3)", " (1,2,3) ", "[1 2\t3]", "1 +2. 0.3e1"})
    void theNameTheBracketsAndTheCommasAreOptional(String text) {
        assertEquals(new Vec3f(1, 2, 3), Vec3f.parse(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''                | 0 components",
                "1, 2              | 2 components",
                "1, 2, 3,          | 4 components",
                "1, , 3            | is not a number",
                "1,5 2,5           | is not a number",
                "1f, 2, 3          | is not a number",
                "1e39, 2, 3        | outside the range of float",
                "(1, 2, 3          | brackets",
                "(1, 2, 3]         | brackets",
                "Point3f(1, 2, 3)  | another type",
                "Vec3f(1, 2, 3) x  | components"
            })
    void textThatIsNoVectorIsRefusedWithTheCause(String text, String cause) {
        assertRefused(cause, () -> Vec3f.parse(text));
    }

    @Test
    void otherElementTypesHaveTheirOwnLimits() {
        assertRefused("whole number", () -> Vec2i.parse("1.5, 2"));
        assertRefused("range of int", () -> Vec2i.parse("2147483648, 2"));
        assertRefused("false or true", () -> Vec2b.parse("yes, no"));
        assertRefused("longer than", () -> Vec2d.parse("1".repeat(100_000)));
        assertRefused("components", () -> Angle.parse("30"));
        assertEquals(Angle.ofDegrees(30), Angle.parse("30°"));
    }

    @Test
    void everyValueSurvivesSerialization() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(values());
        }
        assertEquals(values(), new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
}
