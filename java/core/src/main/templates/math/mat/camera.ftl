    /**
     * Returns the view matrix of a camera at {@code eye} that looks down its own negative z axis at {@code target}. If
     * {@code up} is parallel to the line of sight, the world axis furthest from that line takes its place.
     *
     * @throws IllegalArgumentException if {@code eye} equals {@code target}, or {@code up} is zero
     */
    public static ${Self} lookAt(Point3${f} eye, Point3${f} target, Vec3${f} up) {
        return View4${f}.lookAt(eye, target, up);
    }

    /**
     * Returns a symmetric perspective projection, from a right-handed view space to {@code clipSpace}.
     *
     * @param fieldOfView the angle from the bottom of the picture to its top
     * @param aspect the picture's width divided by its height
     * @param near the distance to the near plane
     * @param far the distance to the far plane, which may be infinite
     * @param clipSpace the conventions of the graphics API
     * @throws IllegalArgumentException unless the angle is between 0 and 180 degrees, the aspect is positive, and
     *     {@code 0 < near < far}
     */
    public static ${Self} perspective(Angle fieldOfView, ${T} aspect, ${T} near, ${T} far, ClipSpace clipSpace) {
        return Projection4${f}.perspective(fieldOfView, aspect, near, far, clipSpace);
    }

