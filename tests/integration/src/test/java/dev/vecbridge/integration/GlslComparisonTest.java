package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lwjgl.opengl.GL43C.GL_SHADER_STORAGE_BUFFER;

import dev.vecbridge.math.Glsl;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every overload of {@link Glsl} gives what the driver's function of that name gives. */
class GlslComparisonTest extends OpenGlTestBase {
    private static final int INVOCATIONS = 24;

    @TestFactory
    Stream<DynamicTest> functionsAgreeWithTheDriver() {
        Map<String, List<GlslCall>> functions = Arrays.stream(Glsl.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::toString))
                .map(GlslCall::new)
                .filter(GlslCall::isBuiltIn)
                .collect(Collectors.groupingBy(GlslCall::name, TreeMap::new, Collectors.toList()));
        assertTrue(functions.size() > 100, functions.keySet().toString());
        return functions.entrySet().stream()
                .map(entry -> DynamicTest.dynamicTest(entry.getKey(), () -> compare(entry.getValue())));
    }

    private void compare(List<GlslCall> overloads) throws ReflectiveOperationException {
        SplittableRandom random = new SplittableRandom(5);
        DoubleStream.Builder given = DoubleStream.builder();
        List<Expected> expected = new ArrayList<>();
        for (int i = 0; i < INVOCATIONS; i++) {
            for (GlslCall call : overloads) {
                Object[] arguments = call.arguments(random, i % 2 == 0);
                Arrays.stream(arguments).flatMapToDouble(GlslType::numbers).forEach(given);
                GlslType.numbers(call.method().invoke(null, arguments))
                        .forEach(value -> expected.add(new Expected(call, List.of(arguments), value)));
            }
        }
        double[] inputs = given.build().toArray();
        ComputeShaders.use(gl, """
                layout(std430, binding = 0) buffer In { double given[]; };
                layout(std430, binding = 1) buffer Out { double found[]; };
                void main() {
                    uint i = gl_WorkGroupID.x * %d, o = gl_WorkGroupID.x * %d;
                    %s
                }""".formatted(
                        inputs.length / INVOCATIONS,
                        expected.size() / INVOCATIONS,
                        overloads.stream().map(GlslCall::statement).collect(Collectors.joining())));
        ComputeShaders.bind(GL_SHADER_STORAGE_BUFFER, 0, Arena.ofAuto().allocateFrom(ValueLayout.JAVA_DOUBLE, inputs));
        double[] found = ComputeShaders.run(INVOCATIONS, expected.size());
        for (int i = 0; i < found.length; i++) {
            Expected ours = expected.get(i);
            assertEquals(
                    found[i],
                    ours.value,
                    ours.call.tolerance() * Math.max(1, Math.abs(found[i])),
                    () -> ours.call.name() + ours.arguments);
        }
    }

    private record Expected(GlslCall call, List<Object> arguments, double value) {}
}
