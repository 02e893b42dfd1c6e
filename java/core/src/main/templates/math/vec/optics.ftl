    /** Returns this direction mirrored at a surface. As in GLSL, {@code unitNormal} must have length 1. */
    public ${Self} reflect(${Self} unitNormal) {
        return sub(unitNormal.mul(2 * dot(unitNormal)));
    }

    /**
     * Returns this direction bent at a surface, or zero on total internal reflection. As in GLSL, both vectors must
     * have length 1, and the normal must face against this one.
     *
     * @param unitNormal the surface's normal
     * @param eta the refractive index of the medium that is left, divided by that of the one entered
     */
    public ${Self} refract(${Self} unitNormal, ${T} eta) {
        ${T} cosine = dot(unitNormal);
        ${T} k = 1 - eta * eta * (1 - cosine * cosine);
        ${T} along = eta * cosine + Scalars.sqrt(k);
        return new ${Self}(${each(cs, "k < 0 ? 0 : eta * # - along * unitNormal.#")});
    }

<#if n < 4>
    /** Returns this direction mirrored at a surface whose normal has any length. */
    public ${Self} reflect(Normal${n}${f} normal) {
        return reflect(normal.normalize().toVector());
    }

    /** As {@link #refract(${Self}, ${T})}, but the normal may have any length and face either way. */
    public ${Self} refract(Normal${n}${f} normal, ${T} eta) {
        return refract(normal.normalize().toVector().facing(negate()), eta);
    }

</#if>
    /** Returns this vector if {@code reference} faces against {@code incident}, and else its negative, as in GLSL. */
    public ${Self} faceForward(${Self} incident, ${Self} reference) {
        return mul(reference.rescaled().dot(incident.rescaled()) < 0 ? 1 : -1);
    }

