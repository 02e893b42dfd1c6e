package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;

/**
 * Three turns about moving axes. {@link Quatf#fromEuler(EulerAngles)} makes a rotation of them.
 *
 * @param order the axes
 * @param first the turn about the first axis
 * @param second the turn about the second
 * @param third the turn about the third
 */
public record EulerAngles(EulerOrder order, Angle first, Angle second, Angle third) implements Serializable {
    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static EulerAngles parse(CharSequence text) {
        Parser in = new Parser(text, "EulerAngles", 4);
        return new EulerAngles(
                in.next(EulerOrder::valueOf), in.next(Angle::parse), in.next(Angle::parse), in.next(Angle::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("EulerAngles", order, first, second, third);
    }
}
