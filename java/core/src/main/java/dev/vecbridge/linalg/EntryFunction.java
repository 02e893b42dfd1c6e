package dev.vecbridge.linalg;

/** Gives a matrix's entries by their place. */
@FunctionalInterface
public interface EntryFunction {
    /** Returns one entry. Both indices count from 0. */
    double at(long row, long column);
}
