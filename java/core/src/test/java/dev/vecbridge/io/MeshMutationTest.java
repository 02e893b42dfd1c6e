package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeshMutationTest extends ReaderTestBase {
    @ParameterizedTest
    @EnumSource
    void aDamagedFileGivesAMeshOrAMessage(MeshFormat format) throws IOException {
        Path file = folder.resolve("m");
        MeshFiles.write(FloatMeshWritingTest.sample(6, true), file, format);
        assertEquals(12, MeshFiles.readFloat(file).triangleCount());
        int refused = Mutations.refusedMeshes(Files.readAllBytes(file), 600, file);
        assertTrue(refused > 100 && refused < 600, refused + " refused");
    }
}
