<#list [["Csv", "commas", ","], ["Tsv", "tabs", "\\t"]] as format>
    /** Returns the entries on one line with ${format[1]} between them, in any locale, so that they read back exactly. */
    public String to${format[0]}() {
        return ${B}Text.join(${B}Access.readable(block), "${format[2]}");
    }

    /**
     * Reads one line of decimal numbers with ${format[1]} between them, and any white space around. A blank line is the
     * empty vector.
     *
     * @throws NumberFormatException if a field is empty, no number or too large; the message tells which
     */
    public static VecN${f}<Dyn> parse${format[0]}(CharSequence line) {
        return unnamed(${B}Text.parse(line.toString(), '${format[2]}'));
    }

</#list>
    /** Returns all entries on one line, as {@link MatN${f}#toPrettyString(int)} gives a row, and throws what that does. */
    public String toPrettyString(int decimals) {
        return asRow().toPrettyString(decimals);
    }

    /** Returns the entries in brackets, as in {@code [1.0, 2.5]}. Of more than 20, it has the first and last ten. */
    @Override
    public String toString() {
        return ${B}Text.summarizeVector(block);
    }

