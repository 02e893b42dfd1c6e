package dev.vecbridge.bindings;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PrivateCopyTest {
    @TempDir
    Path place;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void eachCopyHasAFolderThatOnlyItsOwnerCanEnter() throws IOException {
        try (PrivateCopy a = PrivateCopy.in(place, "lib");
                PrivateCopy b = PrivateCopy.in(place, "lib")) {
            Path folder = a.write(new byte[1]).getParent();
            assertNotEquals(folder, b.write(new byte[1]).getParent());
            assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)));
        }
        assertEquals(List.of(), List.of(place.toFile().list()));
    }

    @Test
    void theSweepTakesOldCopiesAndNothingElse() throws IOException {
        Path old = PrivateCopy.in(place, "lib").write(new byte[1]);
        Path young = PrivateCopy.in(place, "lib").write(new byte[1]);
        Path foreign =
                Files.createFile(Files.createDirectory(place.resolve("other")).resolve("lib"));
        Files.setLastModifiedTime(old.getParent(), FileTime.fromMillis(0));
        Files.setLastModifiedTime(foreign.getParent(), FileTime.fromMillis(0));
        PrivateCopy.in(place, "lib").deleteStaleSiblings();
        assertFalse(Files.exists(old.getParent()));
        assertTrue(Files.exists(young) && Files.exists(foreign));
    }
}
