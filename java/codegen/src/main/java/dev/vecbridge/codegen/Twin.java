package dev.vecbridge.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Derives the double-precision twin of a class written for {@code float}. A class has a twin when {@link #derive}
 * changes its name: {@code Quatf}, {@code Mesh3f}, {@code Mat4fTest}, {@code FloatKernels}.
 *
 * <p>Names, types and literals are rewritten, in comments too, and {@code (float)} casts are dropped. What is already
 * {@code double} stays so. Lines between {@code // twin: swap} and {@code // twin: end} also turn double into float,
 * which suits conversions; lines between {@code // twin: drop} and {@code // twin: end} are left out.
 */
final class Twin {
    /** How a type's name ends before its precision suffix. */
    private static final String STEM =
            "\\b((?:[A-Z]\\w*?)?(?:[A-Z][a-z]+[2-4](?:x[2-4])?|Quat|Complex|Rgba|Hsla|Hsva|VecN|MatN"
                    + "|BoundsN|Lu|Cholesky|Qr|Svd|Eigen))";

    private static final Pattern FLOAT_TYPE = Pattern.compile(STEM + "f(?![a-z])");
    private static final Pattern EITHER_WORD =
            Pattern.compile(STEM + "[fd](?![a-z])|\\b(?:float|double)(?!ing)|(?:Float|Double)(?!ing)");
    private static final Pattern WHOLE_LITERAL = Pattern.compile("(?<![\\w.%+-])([+-]?\\d[\\d_]*)f\\b");
    private static final Pattern OTHER_LITERAL =
            Pattern.compile("(?<![\\w.%])(\\d[\\d_]*(?:\\.[\\d_]+)?(?:e[+-]?\\d+)?|0x[\\p{XDigit}.]+p[+-]?\\d+)f\\b");
    private static final Pattern FLOAT_WORD = Pattern.compile("\\bfloat(?!ing)");
    private static final Pattern FLOAT_IN_NAME = Pattern.compile("Float(?!ing)");

    private Twin() {}

    static List<Source> deriveAll(Path folder) throws IOException {
        List<Source> twins = new ArrayList<>();
        for (Path file : Folders.files(folder, ".java")) {
            String className =
                    Folders.relative(folder, file).replace(".java", "").replace('/', '.');
            String twinName = toDouble(className);
            if (!twinName.equals(className)) {
                twins.add(new Source(twinName, file.getFileName().toString(), derive(Files.readString(file))));
            }
        }
        return twins;
    }

    static String derive(String source) {
        StringBuilder twin = new StringBuilder();
        String mode = "end";
        for (String line : source.lines().toList()) {
            if (line.strip().startsWith("// twin: ")) {
                mode = line.strip().substring("// twin: ".length());
                continue;
            }
            switch (mode) {
                case "end" -> twin.append(toDouble(line)).append('\n');
                case "swap" -> twin.append(swap(line)).append('\n');
                case "drop" -> {}
                default -> throw new IllegalArgumentException("unknown directive: twin: " + mode);
            }
        }
        if (!mode.equals("end")) {
            throw new IllegalArgumentException("twin: " + mode + " has no twin: end");
        }
        return twin.toString();
    }

    private static String toDouble(String line) {
        String text = line.replaceAll("\\(float\\)( |$)", "")
                .replace("FLOAT", "DOUBLE")
                .replace("F32", "F64");
        text = FLOAT_TYPE.matcher(text).replaceAll("$1d");
        text = WHOLE_LITERAL.matcher(text).replaceAll("$1.0");
        text = OTHER_LITERAL.matcher(text).replaceAll("$1");
        text = FLOAT_WORD.matcher(text).replaceAll("double");
        return FLOAT_IN_NAME.matcher(text).replaceAll("Double");
    }

    private static String swap(String line) {
        return EITHER_WORD.matcher(line).replaceAll(word -> switch (word.group()) {
            case "float" -> "double";
            case "double" -> "float";
            case "Float" -> "Double";
            case "Double" -> "Float";
            default -> word.group(1) + (word.group().endsWith("f") ? "d" : "f");
        });
    }
}
