package dev.vecbridge.io.mesh;

import dev.vecbridge.io.mesh.PlyHeader.Element;
import dev.vecbridge.io.mesh.PlyHeader.Property;
import dev.vecbridge.io.text.DoubleList;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the records of one element. Its user first says what each property is to the mesh. */
final class PlyRecords {
    final boolean[] isCoordinate;
    final @Nullable PlyAttribute[] attributes;
    int indexList = -1;
    int uvList = -1;

    /** The current record's numbers, other than those of lists and attributes. */
    final double[] row;

    /** Which of them were written with a decimal point. */
    final boolean[] hasPoint;

    /** The current record's lists. */
    final IntList indices;

    final DoubleList uvs;

    private final Element element;
    private final PlyValues in;
    private final long vertexCount;
    private final boolean strips;

    PlyRecords(Element element, PlyValues in, long vertexCount, String file) {
        this.element = element;
        this.in = in;
        this.vertexCount = vertexCount;
        strips = element.name().equals("tristrips");
        row = new double[element.properties().size()];
        hasPoint = new boolean[row.length];
        isCoordinate = new boolean[row.length];
        attributes = new PlyAttribute[row.length];
        indices = new IntList(file);
        uvs = new DoubleList(file);
    }

    boolean areStrips() {
        return strips;
    }

    void read(long index) throws IOException {
        in.beginRecord(element, index);
        indices.truncate(0);
        uvs.clear();
        for (int i = 0; i < row.length; i++) {
            Property property = element.properties().get(i);
            PlyAttribute attribute = attributes[i];
            if (property.lengthType() != null) {
                readList(i, in.next(property.lengthType()), property.type());
            } else if (isCoordinate[i]) {
                row[i] = in.nextCoordinate(property.type());
            } else if (attribute != null) {
                in.nextInto(attribute);
            } else {
                row[i] = in.next(property.type());
                hasPoint[i] = row[i] == 1 && in.hadPoint();
            }
        }
        in.endRecord();
    }

    private void readList(int column, double length, PlyType type) throws IOException {
        if (length < 0 || length != (int) length) {
            throw in.error(plain(length) + " is not the length of a list");
        }
        for (int k = 0; k < length; k++) {
            double value = in.next(type);
            if (column == indexList) {
                if (value != (int) value || value < (strips ? -1 : 0) || (int) value >= vertexCount) {
                    throw in.error("a face uses vertex " + plain(value) + ", but the file has " + vertexCount
                            + ", counted from 0");
                }
                if (k == Polygons.FACE_LIMIT && !strips) {
                    throw in.error(Polygons.FACE_TOO_LARGE);
                }
                indices.add((int) value);
            } else if (column == uvList && length <= 2 * Polygons.FACE_LIMIT) {
                uvs.add(value);
            }
        }
    }

    private static String plain(double value) {
        return value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
