package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.mesh.PlyHeader.Element;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Scales the colours of one element by their declared types, and refuses text that contradicts those. */
final class PlyColors {
    /** Where red, green, blue and perhaps alpha are among the properties. Empty if the element has no colour. */
    final int[] columns;

    private final PlyValues in;
    private final PlyType[] types;

    /** What to throw if no colour is above 1: then {@code 1.0} was meant as the brightest, and not as nearly black. */
    private @Nullable FileFormatException perhapsFractions;

    private boolean aboveOne;

    PlyColors(Element element, PlyValues in) {
        this.in = in;
        columns = element.columns(
                "red green blue alpha", "red green blue", "r g b a", "r g b", "diffuse_red diffuse_green diffuse_blue");
        types = Arrays.stream(columns)
                .mapToObj(column -> element.properties().get(column).type())
                .toArray(PlyType[]::new);
    }

    boolean exist() {
        return columns.length > 0;
    }

    /** Tells whether the types leave it open if the colours run to 1 or to 255. */
    boolean areFractions() {
        return exist() && Arrays.stream(types).limit(3).noneMatch(PlyType::isWhole);
    }

    /** Adds the colour of a record, given which of its numbers were written with a decimal point. */
    void add(double[] row, boolean[] hasPoint, Channel colors) throws FileFormatException {
        for (int i = 0; i < columns.length; i++) {
            double value = row[columns[i]];
            PlyType type = types[i];
            // Exporters write char for a byte, which then reads as negative from 128 on.
            value += type == PlyType.CHAR && value < 0 && value >= Byte.MIN_VALUE ? 256 : 0;
            if (type.isWhole() && !Double.isNaN(value)) {
                boolean bounded = type.bytes() == 1 || type == PlyType.USHORT;
                if (value != Math.rint(value) || (bounded && (value < 0 || value > type.fullColor()))) {
                    throw refusal(row, type);
                }
                if (i < 3 && !aboveOne) {
                    aboveOne = value > 1;
                    if (value == 1 && hasPoint[columns[i]] && perhapsFractions == null) {
                        perhapsFractions = refusal(row, type);
                    }
                }
            }
            colors.add(value / type.fullColor());
        }
        if (columns.length == 3) {
            colors.add(1);
        }
    }

    /** Judges all the element's colours together. */
    void finish() throws FileFormatException {
        if (perhapsFractions != null && !aboveOne) {
            throw perhapsFractions;
        }
    }

    private FileFormatException refusal(double[] row, PlyType type) {
        String color = Arrays.stream(columns)
                .mapToObj(column -> Double.toString(row[column]))
                .collect(Collectors.joining(" "));
        return in.error("the colour " + color + " is declared as " + type.keyword()
                + ", which means whole numbers from 0 to " + (int) type.fullColor()
                + ": declare it as float if it runs from 0 to 1");
    }
}
