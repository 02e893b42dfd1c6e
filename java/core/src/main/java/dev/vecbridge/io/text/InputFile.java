package dev.vecbridge.io.text;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** An open file whose start has been looked at. It is read once, so a pipe will do. */
public final class InputFile implements Closeable {
    private final String name;
    private final InputStream in;
    private final long size;
    private final byte[] head;
    private final Encoding encoding;

    private InputFile(String name, InputStream in, long size) throws IOException {
        this.name = name;
        this.in = in;
        this.size = size;
        head = in.readNBytes(Encoding.HEAD_BYTES);
        encoding = Encoding.of(head);
    }

    /** Opens anything but a folder. */
    public static InputFile open(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a file");
        }
        InputStream in = Files.newInputStream(file);
        try {
            return new InputFile(
                    file.toString(), in, attributes.isRegularFile() ? attributes.size() : ByteInput.UNKNOWN_SIZE);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The size in bytes, or {@link ByteInput#UNKNOWN_SIZE}. */
    public long size() {
        return size;
    }

    /** The first bytes, as they are in the file. */
    public byte[] head() {
        return head;
    }

    /** The encoding, if the file is text. */
    public Encoding encoding() {
        return encoding;
    }

    /** Returns the start as text, in which only ASCII is meaningful. */
    public String headText() throws IOException {
        return new String(encoding.narrow(new ByteArrayInputStream(head)).readAllBytes(), StandardCharsets.ISO_8859_1);
    }

    /** Returns the whole file as it is. */
    public ByteInput bytes() {
        return new ByteInput(name, whole(), size);
    }

    /** Returns the whole text as {@link Encoding#narrow} gives it. */
    public InputStream textStream() throws IOException {
        return encoding.narrow(whole());
    }

    /** As {@link #textStream}, buffered. */
    public ByteInput text() throws IOException {
        return new ByteInput(name, textStream(), size);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private InputStream whole() {
        return new SequenceInputStream(new ByteArrayInputStream(head), in);
    }
}
