package dev.vecbridge.io.table;

import java.util.List;

/**
 * The names of a table's columns.
 *
 * @param line where they stand. All that follows is data
 */
record Header(long line, List<String> names) {
    Header(Row row) {
        this(row.line, row.names(0));
    }

    boolean hasAll(List<String> wanted) {
        return ColumnNames.findAll(names, wanted).stream().noneMatch(List::isEmpty);
    }
}
