package dev.vecbridge.integration;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandleTypeSafetyTest {
    private static final Javac JAVAC = new Javac("dev.vecbridge.memory.*");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Vec4fRef v = block.at(field)   | Vec3fRef v = block.at(field)",
                "points.add(points, points)     | points.add(vectors, points)",
                "points.lazy().sub(points).evaluate(points) | points.lazy().sub(points).evaluate(vectors)",
                "vectors.lazy().length().cross(vectors)     | vectors.lazy().abs().cross(vectors)"
            })
    void aHandleOfOneTypeIsNoneOfAnother(String wrong, String right) {
        String given = "Block block = null; var field = BlockLayout.std140().add(FieldType.VEC3F);"
                + " Point3fArray points = null; Vec3fArray vectors = null; ";
        JAVAC.assertRejects(given + wrong + ";", given + right + ";");
    }
}
