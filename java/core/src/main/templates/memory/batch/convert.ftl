<#assign to = (T == "float")?then(DOUBLE, FLOAT)>
<#assign Other = (e.name == Kind)?then(to.box, e.name?remove_ending(f) + to.suffix)>
<#-- The bits of an index don't convert as a real number does. -->
<#if BY_NAME[Other]?? && !e.indexed??>
    /** Writes each element with the nearest {@code ${to.type}}s, and returns {@code dest}. */
    public ${Other}Array to${to.box}(${Other}Array dest) {
        Access.checkMap(this, dest);
        ${Kind}LayoutKernels.FAMILY.active().convert(${count}, segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

</#if>
