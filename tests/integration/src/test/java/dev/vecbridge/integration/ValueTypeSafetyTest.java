package dev.vecbridge.integration;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTypeSafetyTest {
    private static final Javac JAVAC = new Javac("dev.vecbridge.math.*", "java.util.*");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Vec2f.ONE.add(Vec3f.ONE)                     | Vec2f.ONE.add(Vec2f.ONE)",
                "Vec3f.ONE.add(Vec3d.ONE)                     | Vec3f.ONE.add(Vec3d.ONE.toFloat())",
                "Point3f.ORIGIN.add(Point3f.ORIGIN)           | Point3f.ORIGIN.sub(Point3f.ORIGIN)",
                "Point2i.ORIGIN.add(Point2i.ORIGIN)           | Point2i.ORIGIN.add(Vec2i.ONE)",
                "Point3d.ORIGIN.normalize()                   | Point3d.ORIGIN.toVector().normalize()",
                "Point3f.ORIGIN.add(new Normal3f(0, 0, 1))    | Point3f.ORIGIN.add(new Vec3f(0, 0, 1))",
                "Mat4x3f.IDENTITY.mul(Mat4x3f.IDENTITY)       | Mat4x3f.IDENTITY.mul(Mat3x4f.IDENTITY)",
                "Mat3d.IDENTITY.mul(Mat4d.IDENTITY)           | Mat3d.IDENTITY.mul(Mat4x3d.IDENTITY)",
                "Mat4x3f.IDENTITY.mul(Vec3f.ONE)              | Mat4x3f.IDENTITY.mul(Vec4f.ONE)",
                "Vec4f.ONE.mul(Mat4x3f.IDENTITY)              | Vec3f.ONE.mul(Mat4x3f.IDENTITY)",
                "Mat3x2i.IDENTITY.determinant()               | Mat2i.IDENTITY.determinant()",
                "Vec2f.ONE.xyz()                              | Vec2f.ONE.xyx()",
                "Vec3f.ONE.withXx(Vec2f.ONE)                  | Vec3f.ONE.withZx(Vec2f.ONE)",
                "Mat4f.rotationX(90)                          | Mat4f.rotationX(Angle.ofDegrees(90))",
                "Curves.bezier(List.of(Vec2f.ONE, Vec3f.ONE), 0) | Curves.bezier(List.of(Vec3f.ONE, Vec3f.ONE), 0)"
            })
    void meaninglessOperationsDontCompile(String wrong, String right) {
        JAVAC.assertRejects(wrong + ";", right + ";");
    }

    @Test
    void aGenericPolygonServesBothDimensionsButCantMixThem() {
        String polygon = "record Polygon<V extends Vec<V>>(V a, V b, V c) {} new Polygon<>(%s, %<s, %s);";
        for (List<String> types : List.of(List.of("Vec2f.ONE", "Vec3f.ONE"), List.of("Vec3d.ONE", "Vec2d.ONE"))) {
            JAVAC.assertRejects(
                    polygon.formatted(types.get(0), types.get(1)), polygon.formatted(types.get(0), types.get(0)));
        }
    }
}
