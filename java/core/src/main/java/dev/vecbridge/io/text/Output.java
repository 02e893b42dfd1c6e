package dev.vecbridge.io.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** Writes a file's text and binary numbers, so that it has either all of them or what it had before. */
public final class Output {
    /** What goes into a file. */
    public interface Content {
        /** Writes all of it. */
        void writeTo(Output out) throws IOException;
    }

    private final WritableByteChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    private Output(WritableByteChannel channel) {
        this.channel = channel;
    }

    /** Writes beside the file, then renames. A link stays a link, and a pipe or a device is written directly. */
    public static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a file");
        }
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                new Output(channel).writeAll(content);
            }
            return;
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(file.toString(), null, "its folder doesn't exist");
        }
        if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
            throw new AccessDeniedException(file.toString(), null, "the file or its folder is read-only");
        }
        Path temporary = folder.resolve(".vecbridge-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists) {
                    copyPermissions(target, temporary);
                }
                new Output(channel).writeAll(content);
                channel.force(false);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Writes text as UTF-8. */
    public Output text(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (int at = 0; at < bytes.length; at += buffer.capacity()) {
            int count = Math.min(bytes.length - at, buffer.capacity());
            room(count).put(bytes, at, count);
        }
        return this;
    }

    /** Sets the byte order of binary numbers. It starts as little-endian. */
    public void order(ByteOrder order) {
        buffer.order(order);
    }

    /** Returns a buffer with room for a few more bytes. */
    public ByteBuffer room(int count) throws IOException {
        if (buffer.remaining() < count) {
            flush();
        }
        return buffer;
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view != null) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(from);
            // A FAT drive gives all files the same permissions, and refuses to set any.
            if (!permissions.equals(view.readAttributes().permissions())) {
                view.setPermissions(permissions);
            }
        }
    }

    private void writeAll(Content content) throws IOException {
        content.writeTo(this);
        flush();
    }

    private void flush() throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
        buffer.clear();
    }
}
