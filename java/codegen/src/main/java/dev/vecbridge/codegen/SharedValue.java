package dev.vecbridge.codegen;

import dev.vecbridge.codegen.Header.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A value that all elements share, which C takes as a run of scalars and Java as one object.
 *
 * @param type the value's class, without the suffix of its precision
 * @param name the Java parameter
 * @param scalars the C parameters
 * @param getters what reads each of those from the Java parameter
 */
record SharedValue(String type, String name, List<String> scalars, List<String> getters) {
    static final List<SharedValue> ALL = List.of(matrix(), frustum());

    private static SharedValue matrix() {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            cells.add("c" + i / 4 + "r" + i % 4);
        }
        return new SharedValue(
                "Mat4", "m", cells, cells.stream().map(cell -> cell + "()").toList());
    }

    private static SharedValue frustum() {
        List<String> sides = List.of("left", "right", "bottom", "top", "near", "far");
        List<String> scalars = new ArrayList<>();
        List<String> getters = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            for (String field : List.of("x", "y", "z", "d")) {
                scalars.add(field + i);
                getters.add(sides.get(i) + (field.equals("d") ? "().offset()" : "().normal()." + field + "()"));
            }
        }
        return new SharedValue("Frustum3", "frustum", scalars, getters);
    }

    /** Puts this value in the place of its scalars, if they are among the parameters. */
    void replaceScalars(List<Parameter> parameters, String suffix) {
        int start = Collections.indexOfSubList(
                parameters.stream().map(Parameter::name).toList(), scalars);
        if (start >= 0) {
            parameters.subList(start, start + scalars.size()).clear();
            parameters.add(start, new Parameter(type + suffix, name));
        }
    }

    /** Makes the arguments that are this value's scalars read them from it. */
    void readScalars(List<String> arguments) {
        int start = Collections.indexOfSubList(arguments, scalars);
        for (int i = 0; start >= 0 && i < scalars.size(); i++) {
            arguments.set(start + i, name + "." + getters.get(i));
        }
    }
}
