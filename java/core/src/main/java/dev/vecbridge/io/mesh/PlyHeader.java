package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a PLY file says it holds.
 *
 * @param order the byte order of the data, or null if that is text
 * @param elements the kinds of record, in the order of the data
 * @param commented whether it has a line that declares nothing
 */
record PlyHeader(@Nullable ByteOrder order, List<Element> elements, boolean commented) {
    /** The most elements and properties together. An attribute takes several hundred bytes of the heap. */
    static final int LIMIT = 200_000;

    /** A number, or a list of them if it has a type for its length. The keyword is its name in lower case. */
    record Property(
            String name,
            String keyword,
            PlyType type,
            @Nullable PlyType lengthType) {}

    /** So many records with these properties, declared on a line. */
    record Element(String name, long count, long line, List<Property> properties) {
        /** Returns the index of the first number, or list, that has one of the names, or -1. */
        int find(boolean list, String... names) {
            for (String wanted : names) {
                for (int i = 0; i < properties.size(); i++) {
                    if (properties.get(i).keyword().equals(wanted)
                            && (properties.get(i).lengthType() != null) == list) {
                        return i;
                    }
                }
            }
            return -1;
        }

        /** Returns where the numbers of the first complete set of names are, or nothing. */
        int[] columns(String... sets) {
            for (String names : sets) {
                int[] columns = Arrays.stream(names.split(" ", -1))
                        .mapToInt(name -> find(false, name))
                        .toArray();
                if (Arrays.stream(columns).allMatch(column -> column >= 0)) {
                    return columns;
                }
            }
            return new int[0];
        }
    }

    /** Reads the header, and leaves the input at the first byte of the data. */
    static PlyHeader read(WordScanner in, ByteInput bytes) throws IOException {
        in.nextWordOnAnyLine();
        in.nextWord();
        boolean crAlone = bytes.peek() == '\r' && bytes.has(2) && bytes.buffer[bytes.position + 1] != '\n';
        String format = null;
        List<Element> elements = new ArrayList<>();
        int declarations = 0;
        boolean commented = false;
        for (in.nextLine(); !nextStatement(in).is("end_header"); in.nextLine()) {
            boolean declares = in.is("element") || in.is("property");
            commented |= !declares && !in.is("format");
            if (declares && ++declarations > LIMIT) {
                throw in.error("the header has more than " + LIMIT + " elements and properties");
            }
            switch (in.keyword()) {
                case "format" -> format = format(argument(in));
                case "element" ->
                    elements.add(
                            new Element(argument(in).keyword(), count(argument(in)), in.line(), new ArrayList<>()));
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw in.error("a property comes before any element");
                    }
                    elements.getLast().properties().add(property(in));
                }
                case "comment", "obj_info" -> {}
                default -> {
                    // Old exporters sign the file without the keyword. Later on, it would be a mangled declaration.
                    if (!elements.isEmpty()) {
                        throw in.error("'" + in.text() + "' is not a PLY declaration");
                    }
                }
            }
        }
        if (format == null) {
            throw in.error("the header has no format line");
        }
        // Binary data may begin with the byte of a line feed.
        if (crAlone && bytes.peek() == '\r' && !format.equals("ascii")) {
            bytes.skip(1);
        } else {
            in.nextLine();
        }
        PlyHeader header = new PlyHeader(
                format.equals("ascii") ? null : format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                elements,
                commented);
        header.checkCounts(in, bytes.size() - bytes.offset());
        return header;
    }

    private void checkCounts(WordScanner in, long available) throws FileFormatException {
        // In text, a number takes a digit and a separator, which the last may lack.
        double needed = order == null ? -1 : 0;
        for (Element element : elements) {
            for (Property property : element.properties()) {
                PlyType first = Objects.requireNonNullElse(property.lengthType(), property.type());
                needed += (double) element.count() * (order == null ? 2 : first.bytes());
            }
            if (needed > (double) available) {
                throw in.error(
                        element.line(),
                        "the file is truncated: " + element.count() + " '" + element.name()
                                + "' elements don't fit in the " + available + " bytes after the header");
            }
        }
    }

    private static String format(WordScanner in) throws FileFormatException {
        if (!in.is("ascii") && !in.is("binary_little_endian") && !in.is("binary_big_endian")) {
            throw in.error("'" + in.text() + "' is not a PLY format");
        }
        return in.keyword();
    }

    private static long count(WordScanner in) throws FileFormatException {
        if (!in.text().matches("\\+?0*[0-9]{1,18}") || Long.parseLong(in.text()) > Polygons.LIMIT) {
            throw in.error("'" + in.text() + "' is not a count from 0 to " + Polygons.LIMIT);
        }
        return Long.parseLong(in.text());
    }

    private static Property property(WordScanner in) throws IOException {
        PlyType lengthType = null;
        if (argument(in).is("list")) {
            lengthType = PlyType.of(argument(in));
            argument(in);
        }
        PlyType type = PlyType.of(in);
        String keyword = argument(in).keyword();
        return new Property(in.name(NameSyntax.PLY), keyword, type, lengthType);
    }

    private static WordScanner nextStatement(WordScanner in) throws IOException {
        if (!in.nextWordOnAnyLine()) {
            throw in.error("the file is truncated: it ends before 'end_header'");
        }
        return in;
    }

    private static WordScanner argument(WordScanner in) throws IOException {
        if (!in.nextWord()) {
            throw in.error("this declaration is incomplete");
        }
        return in;
    }
}
