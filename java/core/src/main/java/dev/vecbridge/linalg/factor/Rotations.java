package dev.vecbridge.linalg.factor;

/** Takes the rotations of one sweep, and then applies them to the vectors all at once. */
interface Rotations {
    /** For when only the values are wanted. */
    Rotations NONE = new Rotations() {
        @Override
        public void set(int index, Givens rotation) {}

        @Override
        public void apply(int low, int high, boolean backwards) {}
    };

    void set(int index, Givens rotation);

    /** Applies the rotations to the columns from {@code low} to {@code high}, starting at either end. */
    void apply(int low, int high, boolean backwards);
}
