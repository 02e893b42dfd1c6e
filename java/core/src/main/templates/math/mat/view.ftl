<#assign compact = square?then("", ".toMat4x3()")>
    /**
     * Returns the view matrix of a camera at {@code eye} that looks down its own negative z axis at {@code target}. If
     * {@code up} is parallel to the line of sight, the world axis furthest from that line takes its place.
     *
     * @throws IllegalArgumentException if {@code eye} equals {@code target}, or {@code up} is zero
     */
    public static ${Self} lookAt(Point3${f} eye, Point3${f} target, Vec3${f} up) {
        return View4${f}.lookAt(eye, target, up)${compact};
    }

    /**
     * Returns the model matrix of a sprite at {@code position} whose positive z axis points at {@code eye}, and whose y
     * axis is as near {@code up} as that allows.
     *
     * @throws IllegalArgumentException if {@code position} equals {@code eye}, or {@code up} is zero
     */
    public static ${Self} billboard(Point3${f} position, Point3${f} eye, Vec3${f} up) {
        return affine(View4${f}.frame(View4${f}.sight(eye, position), up), position.toVector());
    }

    /**
     * Returns the model matrix of a sprite at {@code position} whose y axis is {@code axis}, and whose positive z axis
     * points as near {@code eye} as that allows. An eye on the axis gets some turn about it.
     *
     * @throws IllegalArgumentException if {@code position} equals {@code eye}, or {@code axis} is zero
     */
    public static ${Self} axialBillboard(Point3${f} position, Point3${f} eye, Vec3${f} axis) {
        return affine(View4${f}.uprightFrame(View4${f}.sight(eye, position), axis), position.toVector());
    }

<#if square>
    /**
     * Returns the projection that flattens things into their shadow on a plane. Between the light and the plane, w is
     * positive, so the shadow isn't clipped away.
     *
     * @param light a position with w = 1, or the direction towards a distant light with w = 0
     * @param point any point of the plane
     * @param normal the plane's normal, of any length and either sign
     * @throws IllegalArgumentException if the normal is zero, or the light is in the plane or parallel to it
     */
    public static ${Self} shadow(Vec4${f} light, Point3${f} point, Normal3${f} normal) {
        return View4${f}.shadow(light, point, normal);
    }

</#if>
