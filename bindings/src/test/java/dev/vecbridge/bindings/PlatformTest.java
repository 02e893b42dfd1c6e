package dev.vecbridge.bindings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, linux-x86_64/libvecbridge.so, true",
        "Linux, aarch64, linux-aarch_64/libvecbridge.so, true",
        "Windows Server 2025, amd64, windows-x86_64/vecbridge.dll, true",
        "Mac OS X, aarch64, osx-aarch_64/libvecbridge.dylib, true",
        "Mac OS X, x86_64, osx-x86_64/libvecbridge.dylib, true",
        "Windows 11, aarch64, windows-aarch_64/vecbridge.dll, false",
        "FreeBSD, amd64, freebsd-x86_64/libvecbridge.so, false",
    })
    void namesWhatTheJvmReports(String os, String arch, String library, boolean shipped) {
        assertEquals("META-INF/vecbridge/" + library, Platform.of(os, arch).resource());
        assertEquals(shipped, Platform.of(os, arch).isShipped());
    }
}
