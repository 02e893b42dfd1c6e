package dev.vecbridge.integration;

import dev.vecbridge.math.Glsl;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One overload of {@link Glsl}, with the shader code that does the same and arguments for which GLSL defines it. */
record GlslCall(Method method) {
    private static final String TRANSCENDENTAL = "radians|degrees|a?(sin|cos|tan)h?|pow|exp2?|log2?";

    String name() {
        return method.getName();
    }

    /** GLSL has no logarithm to a base, and no bit field that differs between components. */
    boolean isBuiltIn() {
        List<Class<?>> types = List.of(method.getParameterTypes());
        return !(name().equals("log") && types.size() == 2)
                && !(name().startsWith("bitfield") && types.size() > 1 && types.getLast() != int.class);
    }

    List<GlslType> parameters() {
        List<GlslType> types = new ArrayList<>();
        for (Class<?> type : method.getParameterTypes()) {
            boolean field = name().startsWith("bitfield") && types.size() >= method.getParameterCount() - 2;
            boolean unsigned = name().matches(".*Unsigned|u(add|sub|mul|int|npack).*|packDouble.*") && !field;
            types.add(inShader(type, unsigned));
        }
        return types;
    }

    private List<GlslType> results() {
        boolean unsigned = name().matches("(?!findMSB).*Unsigned|u(add|sub|mul|npack).*|pack.*|.*ToUint");
        if (method.getGenericReturnType() instanceof ParameterizedType pair) {
            Type[] types = pair.getActualTypeArguments();
            return List.of(inShader(types[0], unsigned), inShader(types[types.length - 1], unsigned));
        }
        return List.of(inShader(method.getReturnType(), unsigned));
    }

    /** GLSL has the transcendental functions only for floats. */
    private GlslType inShader(Type type, boolean unsigned) {
        return GlslType.of(type)
                .replacing("int", unsigned ? "uint" : "int")
                .replacing("double", name().matches(TRANSCENDENTAL) ? "float" : "double");
    }

    /** Returns a block that reads its arguments from {@code given[i++]} and writes to {@code found[o++]}. */
    String statement() {
        String arguments = parameters().stream()
                .map(type -> type + "("
                        + String.join(
                                ", ",
                                Collections.nCopies(
                                        type.size(), type.scalar().equals("uint") ? "int(given[i++])" : "given[i++]"))
                        + ")")
                .collect(Collectors.joining(", "));
        List<GlslType> results = results();
        String call = name().replace("Unsigned", "") + "(" + arguments;
        StringBuilder code = new StringBuilder("{ %s r0; %s r1; ".formatted(results.getFirst(), results.getLast()));
        code.append(
                results.size() == 1
                        ? "r0 = " + call + ");"
                        : name().endsWith("Extended") ? call + ", r0, r1);" : "r0 = " + call + ", r1);");
        for (int r = 0; r < results.size(); r++) {
            GlslType type = results.get(r);

            for (int i = 0; i < type.size(); i++) {
                code.append(" found[o++] = double(%s(r%d%s));"
                        .formatted(type.scalar().replace("uint", "int"), r, type.component(i)));
            }
        }
        return code + " }\n";
    }

    /** Returns the error allowed, relative to results above 1. Drivers approximate the transcendental functions. */
    double tolerance() {
        GlslType result = results().getFirst();
        if (!result.isReal()) {
            return 0;
        }
        return name().matches("asin|acos")
                ? 5e-4
                : name().matches(TRANSCENDENTAL) ? 3e-5 : result.scalar().equals("float") ? 4e-6 : 1e-13;
    }

    /** With {@code ties}, the numbers are halves, so that some are equal and some lie between two whole ones. */
    Object[] arguments(SplittableRandom random, boolean ties) {
        List<GlslType> types = parameters();
        return IntStream.range(0, types.size())
                .mapToObj(p -> types.get(p)
                        .make(i -> types.get(p).isReal() ? real(random, p, i, ties) : whole(random, p, ties)))
                .toArray();
    }

    /** Some functions get no ties: GLSL leaves them open, and Mesa 22's {@code ldexp} of a double zero isn't zero. */
    private double real(SplittableRandom random, int parameter, int component, boolean ties) {
        double x = ties && !name().matches("round|pack.*|atan|normalize|ldexp")
                ? random.nextInt(-3, 4) / 2.0
                : random.nextFloat(-1.5f, 1.5f);
        return (float)
                switch (name()) {
                    case "asin", "acos", "atanh", "tan" -> x * 0.625;
                    case "acosh" -> x + 3;
                    case "log", "log2", "sqrt", "inversesqrt", "pow" -> x + 2;
                    case "mod" -> parameter == 0 ? 4 * x : Math.copySign(Math.abs(x) + 0.5, x);
                    case "clamp" -> parameter == 0 ? 3 * x : x + 4 * parameter - 6;
                    case "smoothstep" -> parameter == 2 ? 3 * x : x + 4 * parameter - 2;
                    case "refract" -> parameter == 2 ? 1 + x / 2 : x / 2;
                    case "inverse" -> component % (parameters().getFirst().rows() + 1) == 0 ? x + 7 : x;
                    default -> x;
                };
    }

    private double whole(SplittableRandom random, int parameter, boolean ties) {
        if (name().matches("bitfield[EI].*") && parameter >= method.getParameterCount() - 2) {
            return random.nextInt(17);
        }
        return switch (name()) {
            case "ldexp" -> random.nextInt(-20, 20);
            case "clamp", "clampUnsigned" ->
                parameter == 0 ? random.nextInt(-30, 30) : random.nextInt(10) + 10 * parameter - 10;
            case "intBitsToFloat", "uintBitsToFloat", "packDouble2x32" -> Float.floatToIntBits(random.nextFloat(-9, 9));
            case "int64BitsToDouble" -> Double.doubleToLongBits(random.nextFloat(-9, 9));
            case "unpackHalf2x16" -> random.nextInt() & 0xbfffbfff;
            default -> ties ? random.nextInt(-2, 3) : random.nextInt();
        };
    }
}
