package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.memory.ArrayHandle;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Locale;

/**
 * A type that has handles.
 *
 * @param name that of its arrays, without {@code Array}
 */
record Element(String name) {
    /** Takes the class of an array, a {@code Ref} or a value. */
    static Element of(Class<?> type) {
        String name = type.getSimpleName().replaceFirst("(Array|Ref)$", "");
        return new Element(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    }

    /** Returns the name without its size and precision. */
    String family() {
        return name.replaceFirst("\\d.*|(?<=Quat|Complex|Rgba|Hsla|Hsva).", "");
    }

    Class<?> scalar() {
        if (name.equals("Float") || name.endsWith("f")) {
            return float.class;
        }
        if (name.equals("Double") || name.equals("Angle") || name.endsWith("d")) {
            return double.class;
        }
        return name.equals("Long") || name.endsWith("L") ? long.class : int.class;
    }

    int bytes() {
        try {
            return handle("Ref").getField("BYTES").getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    int fields() {
        return bytes() / (scalar() == float.class || scalar() == int.class ? 4 : 8);
    }

    /** Returns a number as this element's fields hold it. */
    Object narrow(double number) {
        return switch (scalar().getName()) {
            case "float" -> (Object) (float) number;
            case "int" -> (Object) (int) number;
            case "long" -> (Object) (long) number;
            default -> (Object) number;
        };
    }

    /** Returns an array with these elements. */
    ArrayHandle array(double[][] elements, Layout layout) throws ReflectiveOperationException {
        int bytes = bytes();
        long stride = layout.stride(bytes);
        MemorySegment memory = layout.allocate(bytes, elements.length);
        String scalar = scalar().getName();
        for (int i = 0; i < elements.length; i++) {
            for (int f = 0; f < elements[i].length; f++) {
                long at = i * stride + (long) f * bytes / elements[i].length;
                switch (scalar) {
                    case "float" -> memory.set(ValueLayout.JAVA_FLOAT, at, (float) elements[i][f]);
                    case "int" -> memory.set(ValueLayout.JAVA_INT, at, (int) elements[i][f]);
                    case "long" -> memory.set(ValueLayout.JAVA_LONG, at, (long) elements[i][f]);
                    default -> memory.set(ValueLayout.JAVA_DOUBLE, at, elements[i][f]);
                }
            }
        }
        return (ArrayHandle) handle("Array")
                .getMethod("wrap", MemorySegment.class, long.class, long.class, long.class)
                .invoke(null, memory, 0, stride, elements.length);
    }

    Class<?> handle(String kind) {
        return Operation.load("dev.vecbridge.memory." + name + kind);
    }
}
