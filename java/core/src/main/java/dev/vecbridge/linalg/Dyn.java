package dev.vecbridge.linalg;

/** Stands in a type for a size that has no name, and so is checked at run time only. See {@link Dim#of}. */
public enum Dyn {}
