package dev.vecbridge.examples;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.UUID;
import javax.imageio.ImageIO;

/** Writes PNG files. */
final class Pictures {
    private Pictures() {}

    /** Finds what is wrong with a destination before the work is done. It also keeps a mesh from being overwritten. */
    static void checkDestination(Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png") || Files.isDirectory(file)) {
            throw new IOException(file + ": the picture must be a file whose name ends in .png");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException(file + ": there is no folder " + folder);
        }
    }

    /** Writes through a temporary file, so that a failure leaves an older picture whole. */
    static void write(BufferedImage image, Path file) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.setUseCache(false);
        ImageIO.write(image, "png", png);
        Path partial = file.resolveSibling("." + UUID.randomUUID() + ".png");
        try {
            Files.write(partial, png.toByteArray(), StandardOpenOption.CREATE_NEW);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(partial);
            throw new IOException(file + ": could not be written (" + Commands.describe(e) + ")", e);
        }
    }
}
