    /** Returns the vector with the same components. */
    public ${Vec} toVector() {
        return new ${Vec}(${each(cs, "#")});
    }

