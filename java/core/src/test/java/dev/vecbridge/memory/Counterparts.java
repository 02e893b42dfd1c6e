package dev.vecbridge.memory;

import dev.vecbridge.math.Values;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Does with values what a batch method does with each element. */
final class Counterparts {
    /** These have no counterpart among the values, and have tests of their own. */
    private static final Pattern OWN = Pattern.compile("copy|gather|skin|propagate|split|pack");

    private Counterparts() {}

    /** Returns the methods of an array that write a destination, and have a counterpart. */
    static List<Method> batchMethods(Class<?> type) {
        return Handles.methods(type).stream()
                .filter(method -> method.getParameterCount() > 0
                        && List.of(method.getParameterTypes()).getLast() == method.getReturnType()
                        && Handles.ARRAYS.contains(method.getReturnType())
                        && !Modifier.isStatic(method.getModifiers())
                        && !OWN.matcher(method.getName()).matches())
                .toList();
    }

    /** Boxes take each matrix of an array as affine. */
    static void dropBottomRowsForBoxes(ArrayHandle self, Object operand) {
        if (self.getClass().getSimpleName().startsWith("Bounds")
                && operand instanceof ArrayHandle matrices
                && matrices.getClass().getSimpleName().startsWith("Mat4")) {
            for (long i = 0; i < matrices.size; i++) {
                Values.call(
                        matrices, "set", i, Values.call(Values.call(Handles.value(matrices, i), "toMat4x3"), "toMat4"));
            }
        }
    }

    static Object onValues(String name, Object self, Object[] operands, Object found) {
        if (name.matches("add|sub|mul|div|min|max|abs|sqrt|fma|clamp|lerp")
                && !self.getClass().getSimpleName().matches("(Mat|Quat).*")) {
            if (name.matches("lerp|min|max") && !(self instanceof Number)) {
                return Values.call(self, name, operands);
            }
            boolean single = self.getClass().getSimpleName().matches("Float|.*f");
            double[] a = Values.numbers(self);
            double[] b = operands.length > 0 ? Values.numbers(operands[0]) : a;
            double[] c = operands.length > 1 ? Values.numbers(operands[1]) : a;
            return IntStream.range(0, a.length)
                    .mapToDouble(f -> component(name, a[f], b[f % b.length], c[f % c.length], single))
                    .toArray();
        }
        if (name.matches("toFloat|toDouble")) {
            return self instanceof Number number
                    ? name.equals("toFloat") ? number.floatValue() : number.doubleValue()
                    : Values.call(self, name);
        }
        if (name.equals("transform") && !self.getClass().getSimpleName().matches("(Mat|Bounds).*")) {
            return Values.call(operands[0], Values.numbers(self).length == 4 ? "mul" : name, self);
        }
        if (name.equals("transform") && self.getClass().getSimpleName().startsWith("Bounds")) {
            return Values.call(self, name, operands[0]);
        }
        if (name.equals("toMatrix")) {
            return Values.call(found.getClass(), "rotation", self);
        }
        return name.equals("premul") ? Values.call(operands[0], "mul", self) : Values.call(self, name, operands);
    }

    /** A double has the digits to round each of these operations on floats correctly. */
    static double component(String name, double a, double b, double c, boolean single) {
        DoubleUnaryOperator round = x -> single ? (float) x : x;
        return round.applyAsDouble(
                switch (name) {
                    case "add" -> a + b;
                    case "sub" -> a - b;
                    case "mul" -> a * b;
                    case "div" -> a / b;
                    case "min" -> Math.min(a, b);
                    case "max" -> Math.max(a, b);
                    case "abs" -> Math.abs(a);
                    case "sqrt" -> Math.sqrt(a);
                    case "fma" -> a * b + c;
                    case "clamp" -> Math.min(Math.max(a, b), c);
                    default -> round.applyAsDouble(a * round.applyAsDouble(1 - c)) + round.applyAsDouble(b * c);
                });
    }
}
