package dev.vecbridge.memory;

import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.memory.Counterparts.component;
import static dev.vecbridge.memory.Counterparts.onValues;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Values;
import java.lang.foreign.Arena;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each generated method does what the method of that name does for values. */
class GeneratedHandlesTest {
    private static final int COUNT = 19;

    private final SplittableRandom random = new SplittableRandom(4);

    static List<Class<?>> arrays() {
        return Handles.ARRAYS;
    }

    private List<Object> arguments(Method method, int count) {
        return Arrays.stream(method.getParameterTypes())
                .map(type -> Handles.any(type, count, random).orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("arrays")
    void whatIsSetIsGot(Class<?> type) {
        ArrayHandle source = Handles.random(type, COUNT, random);
        ArrayHandle copy = source.copy(Arena.ofAuto());
        ArrayHandle rewritten = Handles.random(type, COUNT, random);
        for (long i = 0; i < COUNT; i++) {
            Values.call(rewritten, "set", i, Handles.value(source, i));
            assertEquals(Handles.value(copy, i), Handles.value(Values.call(rewritten, "at", i), 0));
        }
    }

    @ParameterizedTest
    @MethodSource("arrays")
    void batchOperationsAreThoseOfTheValues(Class<?> type) {
        for (Method method : Counterparts.batchMethods(type)) {
            ArrayHandle self = Handles.random(type, COUNT, random);
            List<Object> arguments = arguments(method, COUNT);
            Counterparts.dropBottomRowsForBoxes(self, arguments.getFirst());
            assertSame(arguments.getLast(), Values.invoke(method, self, arguments.toArray()));
            for (int i = 0; i < COUNT; i++) {
                int index = i;
                Object found = Handles.value(arguments.getLast(), i);
                Object[] operands = arguments.stream()
                        .limit(arguments.size() - 1)
                        .map(a -> Handles.value(a, index))
                        .toArray();
                assertAgrees(
                        method, () -> onValues(method.getName(), Handles.value(self, index), operands, found), found);
            }
        }
    }

    private static void assertAgrees(Method method, Supplier<Object> expected, Object found) {
        try {
            double[] numbers = Values.numbers(expected.get());
            assertClose(
                    numbers,
                    found,
                    2e-5
                            * Arrays.stream(numbers)
                                    .filter(Double::isFinite)
                                    .map(Math::abs)
                                    .reduce(1, Math::max));
        } catch (SingularMatrixException e) {
            assertTrue(Double.isNaN(Values.numbers(found)[0]), method.toString());
        } catch (AssertionError e) {
            throw new AssertionError(method + ": " + e.getMessage(), e);
        }
    }

    @ParameterizedTest
    @MethodSource("arrays")
    void inPlaceOperationsAreThoseOfTheValues(Class<?> type) {
        for (Method method : Handles.methods(Handles.ref(type))) {
            if (method.getReturnType() != method.getDeclaringClass()
                    || method.getName().matches("set.*|wrap|allocate|asReadOnly")) {
                continue;
            }
            Object self = Values.call(Handles.random(type, 1, random), "at", 0L);
            Object before = Handles.value(self, 0);
            List<Object> arguments = arguments(method, 1);
            boolean hasDest =
                    method.getName().equals("inverse") || (method.getName().equals("mul") && arguments.size() == 2);
            Object[] operands = arguments.stream()
                    .limit(arguments.size() - (hasDest ? 1 : 0))
                    .map(a -> Handles.value(a, 0))
                    .toArray();
            assertSame(hasDest ? arguments.getLast() : self, Values.invoke(method, self, arguments.toArray()));
            Object found = Handles.value(hasDest ? arguments.getLast() : self, 0);
            String name = method.getName().replace("invert", "inverse");
            assertAgrees(
                    method,
                    () -> before instanceof Integer || before instanceof Long
                            ? (long)
                                    component(name, Values.numbers(before)[0], Values.numbers(operands[0])[0], 0, false)
                            : before instanceof Number || name.matches("transform|premul")
                                    ? onValues(name, before, operands, found)
                                    : Values.call(before, name, operands),
                    found);
        }
    }

    @Test
    void anExpressionGivesTheBitsThatTheArrayGives() throws NoSuchMethodException {
        int compared = 0;
        for (Class<?> type : Handles.ARRAYS) {
            if (Handles.methods(type).stream()
                    .noneMatch(method -> method.getName().equals("lazy"))) {
                continue;
            }
            for (Method method : Handles.methods(type.getMethod("lazy").getReturnType())) {
                if (method.getReturnType().getSimpleName().endsWith("Expr")
                        && !Arrays.toString(method.getParameterTypes()).contains("Expr")) {
                    ArrayHandle self = Handles.random(type, COUNT, random);
                    List<Object> arguments = new ArrayList<>(arguments(method, COUNT));
                    Object expression = Values.invoke(method, Values.call(self, "lazy"), arguments.toArray());
                    Class<?> result = Handles.arrayOf(method.getReturnType()).orElseThrow();
                    ArrayHandle fused =
                            (ArrayHandle) Values.call(expression, "evaluate", Handles.random(result, COUNT, random));
                    arguments.add(Handles.random(result, COUNT, random));
                    ArrayHandle direct = (ArrayHandle) Values.call(self, method.getName(), arguments.toArray());
                    assertEquals(
                            -1,
                            direct.copy(Arena.ofAuto()).segment.mismatch(fused.copy(Arena.ofAuto()).segment),
                            method.toString());
                    compared++;
                }
            }
        }
        assertTrue(compared > 300, "only " + compared);
    }
}
