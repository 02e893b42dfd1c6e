package dev.vecbridge.codegen;

import static java.util.stream.Collectors.joining;

import dev.vecbridge.codegen.Header.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A function of the header as a method of a kernel interface. The method takes no {@code isa}, a {@code count} in place
 * of a range unless the caller needs that, and a {@link SharedValue} in place of its scalars. A kernel that returns an
 * {@code int32_t} tells whether it succeeded.
 */
record Kernel(Header.Function function) {
    private static final Pattern QUOTED = Pattern.compile("`(\\w+)`");
    private static final Pattern OTHER_FUNCTION = Pattern.compile("\\bvb_\\w+");

    String name() {
        return Names.method(function.name().replaceFirst("_f(32|64)$", ""));
    }

    String precision() {
        return function.name().endsWith("_f32") ? "Float" : function.name().endsWith("_f64") ? "Double" : "";
    }

    /** Returns the header's comment as Javadoc. */
    String documentation() {
        String text = Chunking.TAG.matcher(function.comment()).replaceAll("").strip();
        text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        text = QUOTED.matcher(text).replaceAll(word -> "{@code " + Names.camelCase(word.group(1)) + "}");
        return OTHER_FUNCTION.matcher(text).replaceAll("{@code $0}");
    }

    String signature() {
        List<Parameter> parameters = new ArrayList<>(Chunking.of(function).forCaller(function.parameters()));
        parameters.removeFirst();
        for (SharedValue value : SharedValue.ALL) {
            value.replaceScalars(parameters, precision().equals("Double") ? "d" : "f");
        }
        return "%s %s(%s)"
                .formatted(
                        tellsSuccess() ? "boolean" : function.returnType(),
                        name(),
                        parameters.stream().map(Parameter::declaration).collect(joining(", ")));
    }

    /** Returns the statements that run the kernel in C. */
    String nativeBody() {
        List<String> arguments = new ArrayList<>(
                function.parameters().stream().map(Parameter::name).toList());
        SharedValue.ALL.forEach(value -> value.readScalars(arguments));
        String call = "Downcalls.%s(%s)".formatted(Names.method(function.name()), String.join(", ", arguments));
        String body = Chunking.of(function).around(tellsSuccess() ? call + " != 0" : call);
        return function.returnType().equals("void") ? body.replace("return ", "") : body;
    }

    private boolean tellsSuccess() {
        return function.returnType().equals("int");
    }
}
