package dev.vecbridge.codegen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwinTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mat4fRef m = Mat4x3f.of(Quatf.IDENTITY)   | Mat4dRef m = Mat4x3d.of(Quatd.IDENTITY)
            class JavaVec3fKernels extends DualQuatf  | class JavaVec3dKernels extends DualQuatd
            float x = 1f / 3 - 2f + -1_000f           | double x = 1.0 / 3 - 2.0 + -1_000.0
            0.5f + 1e-4f + 3e30f + 0x1p-24f + 2.5e+3f | 0.5 + 1e-4 + 3e30 + 0x1p-24 + 2.5e+3
            (float) Math.sqrt((double) x)             | Math.sqrt((double) x)
            x =(float)                                | x =
            asFloatBuffer(JAVA_FLOAT, Float.BYTES)    | asDoubleBuffer(JAVA_DOUBLE, Double.BYTES)
            Downcalls.mat4MulF32(floats)              | Downcalls.mat4MulF64(doubles)
            """)
    void rewritesNamesTypesAndLiterals(String source, String twin) {
        assertEquals(twin + "\n", Twin.derive(source));
    }

    @Test
    void leavesLookalikesAlone() {
        String source = "0x3f glUniform3f(Vec3d, self, Ref) floating Floating %.3f %5f\n";
        assertEquals(source, Twin.derive(source));
    }

    @Test
    void swapsAndDropsMarkedLines() {
        assertEquals("Quatf toFloat() // double\ndouble b;\n", Twin.derive("""
                // twin: swap
                Quatd toDouble() // float
                // twin: end
                // twin: drop
                float a;
                // twin: end
                float b;
                """));
    }

    @Test
    void refusesABrokenDirective() {
        assertThrows(IllegalArgumentException.class, () -> Twin.derive("// twin: drop\nfloat a;"));
        assertThrows(IllegalArgumentException.class, () -> Twin.derive("// twin: skip\nfloat a;\n// twin: end"));
    }
}
