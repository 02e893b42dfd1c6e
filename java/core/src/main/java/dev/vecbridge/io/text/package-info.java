/** What the readers and writers of all formats share: buffered bytes, encodings, decimals and safe writing. */
@NullMarked
package dev.vecbridge.io.text;

import org.jspecify.annotations.NullMarked;
