    /** Writes the product {@code this[i] · right[i]} of each pair, and returns {@code dest}. */
    public ${Array} mul(${Array} right, ${Array} dest) {
        Access.checkInput(right, dest, Access.checkMap(this, dest));
        ${Kind}MatrixKernels.FAMILY.active().mat4Mul(segment, stride, right.segment, right.stride, dest.segment, dest.stride, size);
        return dest;
    }

<#list [["mul", "right", "this[i] · right", "mat4Postmul"], ["premul", "left", "left · this[i]", "mat4Premul"]] as op>
    /** Writes the product {@code ${op[2]}} for each element, and returns {@code dest}. */
    public ${Array} ${op[0]}(${Value} ${op[1]}, ${Array} dest) {
        Objects.requireNonNull(${op[1]}, "${op[1]}");
        Access.checkMap(this, dest);
        ${Kind}MatrixKernels.FAMILY.active().${op[3]}(segment, stride, dest.segment, dest.stride, size, ${op[1]});
        return dest;
    }

</#list>
