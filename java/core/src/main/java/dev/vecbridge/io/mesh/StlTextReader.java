package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.DoubleList;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.mesh.MeshPartition;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads STL as text. Exporters join and part the keywords as they like ({@code end loop}, {@code outer_loop},
 * {@code facetnormal}), so each is taken from the front of a word, and line ends matter only to names.
 */
final class StlTextReader {
    /** Where a solid begins on the line on which another ends, its name is the last thing there. */
    private static final Pattern NEXT_SOLID = Pattern.compile("(?i)solid\\s*+");

    private final WordScanner in;
    private final Polygons polygons;
    private final DoubleList corners;

    private StlTextReader(WordScanner in) {
        this.in = in;
        polygons = new Polygons(in.file());
        corners = new DoubleList(in.file());
    }

    static Polygons read(WordScanner in) throws IOException {
        return new StlTextReader(in).readAll();
    }

    private Polygons readAll() throws IOException {
        RangeList solids = polygons.ranges(MeshPartition.OBJECTS);
        boolean open = false;
        String name = "";
        while (open || in.length() > 0 || in.nextWordOnAnyLine()) {
            skipColor();
            if (take("facet")) {
                if (!open) {
                    solids.begin(name, polygons.triangleCount());
                }
                open = true;
                readFacet();
            } else if (take("solid")) {
                name = in.name(NameSyntax.STL);
                solids.begin(name, polygons.triangleCount());
                open = true;
            } else {
                expectEnd("solid", open ? "'facet' or 'endsolid'" : "'solid'");
                name = nextName(in.name(NameSyntax.STL), name);
                open = false;
            }
        }
        return polygons;
    }

    private static String nextName(String afterEnd, String lastName) {
        Matcher solid = NEXT_SOLID.matcher(afterEnd);
        return solid.find(afterEnd.startsWith(lastName) ? lastName.length() : 0) ? afterEnd.substring(solid.end()) : "";
    }

    private void readFacet() throws IOException {
        take("normal");
        Vec3d normal = atNumber() ? new Vec3d(number(), number(), number()) : Vec3d.ZERO;
        skipColor();
        boolean outer = take("outer");
        boolean loop = take("loop") || outer;
        corners.clear();
        for (skipColor(); take("vertex"); skipColor()) {
            if (corners.size() == 3 * Polygons.FACE_LIMIT) {
                throw in.error(Polygons.FACE_TOO_LARGE);
            }
            for (int axis = 0; axis < 3; axis++) {
                corners.add(coordinate());
            }
        }
        if (loop) {
            expectEnd("loop", "'endloop'");
            skipColor();
        }
        expectEnd("facet", "'endfacet'");
        StlReader.addFacet(polygons, corners.array(), corners.size(), normal);
    }

    private void skipColor() throws IOException {
        if ((word().word()[0] | 0x20) == 'c' && (take("color") || take("colour"))) {
            while (atNumber()) {
                number();
            }
        }
    }

    /** Tells whether the next word is no keyword. It may be {@code nan} or {@code inf}. */
    private boolean atNumber() throws IOException {
        int first = word().word()[0] | 0x20;
        return first < 'a' || first > 'z' || first == 'n' || first == 'i';
    }

    private double coordinate() throws IOException {
        double plain = in.length() == 0 ? in.plainCoordinate() : Double.NaN;
        double value = Double.isNaN(plain) ? word().coordinate() : plain;
        in.dropWord();
        return value;
    }

    private double number() throws IOException {
        double value = word().number();
        in.dropWord();
        return value;
    }

    private boolean take(String keyword) throws IOException {
        return word().takeKeyword(keyword);
    }

    private void expectEnd(String keyword, String expected) throws IOException {
        boolean end = take("end");
        if (!end || !take(keyword)) {
            throw in.error("STL needs " + expected + " here, not '" + (end ? "end" : "") + in.text() + "'");
        }
    }

    /** Moves to the next word, unless a part of this one is left. */
    private WordScanner word() throws IOException {
        if (in.length() == 0 && !in.nextWordOnAnyLine()) {
            throw in.error("the file is truncated: it ends before 'endsolid'");
        }
        return in;
    }
}
