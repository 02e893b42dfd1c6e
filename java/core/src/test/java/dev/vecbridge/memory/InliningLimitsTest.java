package dev.vecbridge.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.MethodModel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Element access must be short enough for the JIT to inline, or the values that pass through it are allocated. */
class InliningLimitsTest {
    private static final int ON_ANY_PATH = 35;
    private static final int ON_A_HOT_PATH = 325;

    @Test
    void getAndSetFitOnAnyPathAndTheirStepsOnAHotOne() throws IOException {
        List<String> tooLong = new ArrayList<>();
        int checked = 0;
        for (Class<?> array : Handles.ARRAYS) {
            String name = array.getSimpleName();
            for (MethodModel method : methods(name)) {
                checked += check(name, method, "get|set", ON_ANY_PATH, tooLong);
            }
            // Reading a frustum makes 13 objects, which no method of that size can.
            String steps = name.startsWith("Frustum") ? "store.*" : "fetch|store.*";
            for (MethodModel method : methods(name.replace("Array", "Ref"))) {
                checked += check(name, method, steps, ON_A_HOT_PATH, tooLong);
            }
        }
        assertEquals(List.of(), tooLong);
        assertTrue(checked >= 4 * Handles.ARRAYS.size(), checked + " methods");
    }

    private static int check(String owner, MethodModel method, String names, int limit, List<String> tooLong) {
        if (!method.methodName().stringValue().matches(names)) {
            return 0;
        }
        int bytes = method.findAttribute(Attributes.code()).orElseThrow().codeLength();
        if (bytes > limit) {
            tooLong.add(owner + " " + method.methodName() + ": " + bytes);
        }
        return 1;
    }

    private static List<MethodModel> methods(String name) throws IOException {
        try (InputStream in = Handle.class.getResourceAsStream(name + ".class")) {
            return ClassFile.of().parse(in.readAllBytes()).methods();
        }
    }
}
