<#assign cs = e.components, four = (cs + [cs[0], cs[0]])[0..<4]>
    /** Copies each component to an array of its own. These may share no byte, with each other or with this array. */
    public void split(${each(cs, "${Kind}Array #")}) {
<#list cs as c>
        Access.checkMap(this, ${c});
</#list>
<#list cs as c><#list cs[0..<c?index] as earlier>
        Access.checkDestinationsApart(${earlier}, ${c}, size);
</#list></#list>
        ${Kind}LayoutKernels.FAMILY.active().split(${count}, segment, stride, ${each(four, "#.segment, #.stride")}, size);
    }

    /** Builds each element from arrays of its components, which undoes {@link #split}, and returns {@code dest}. */
    public static ${Array} interleave(${each(cs, "${Kind}Array #")}, ${Array} dest) {
        long count = Access.checkMap(${cs[0]}, dest);
<#list cs[1..] as c>
        Access.checkInput(${c}, dest, count);
</#list>
        ${Kind}LayoutKernels.FAMILY.active().interleave(${count}, ${each(four + ["dest"], "#.segment, #.stride")}, count);
        return dest;
    }

