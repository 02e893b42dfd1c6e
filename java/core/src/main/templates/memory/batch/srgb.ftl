<#list [["Linear", "from sRGB to linear light", 1], ["Srgb", "from linear light to sRGB", 0]] as way>
    /** Converts each colour ${way[1]}, as {@link ${Value}#to${way[0]}()} does, and returns {@code dest}. */
    public ${Array} to${way[0]}(${Array} dest) {
        Access.checkMap(this, dest);
        ${Kind}ColorKernels.FAMILY.active().srgb(${way[2]}, segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

</#list>
