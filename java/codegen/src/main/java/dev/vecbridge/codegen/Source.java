package dev.vecbridge.codegen;

/**
 * A generated compilation unit, not yet formatted.
 *
 * @param className the qualified name of its top-level type
 * @param origin the file to edit in order to change it
 * @param text its Java source
 */
record Source(String className, String origin, String text) {}
