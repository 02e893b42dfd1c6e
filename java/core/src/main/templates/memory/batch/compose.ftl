    /**
     * Writes the matrices that scale, then rotate, then translate, and returns {@code dest}. A quaternion may have any
     * length; the zero quaternion doesn't rotate.
     */
    public static ${Array} compose(Vec3${f}Array translations, Quat${f}Array rotations, Vec3${f}Array scales, ${Array} dest) {
        long count = Access.checkMap(translations, dest);
        Access.checkInput(rotations, dest, count);
        Access.checkInput(scales, dest, count);
        ${Kind}MatrixKernels.FAMILY.active().mat4Compose(${each(["translations", "rotations", "scales", "dest"], "#.segment, #.stride")}, count);
        return dest;
    }

