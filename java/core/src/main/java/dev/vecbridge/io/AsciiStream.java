package dev.vecbridge.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HexFormat;

/**
 * Text whose keywords and numbers are ASCII, as bytes. UTF-8 and the legacy code pages already are that, so only a
 * byte-order mark has to go. UTF-16 and UTF-32 are narrowed, with a question mark for each other character.
 */
final class AsciiStream extends InputStream {
    private final Reader wide;

    private AsciiStream(InputStream in, Charset charset) {
        wide = new BufferedReader(new InputStreamReader(in, charset));
    }

    static InputStream of(InputStream source) throws IOException {
        PushbackInputStream in = new PushbackInputStream(source, 4);
        byte[] head = in.readNBytes(4);
        in.unread(head);
        String hex = HexFormat.of().formatHex(head);
        if (hex.startsWith("efbbbf")) {
            in.skipNBytes(3);
        } else if (hex.matches("fffe0000|(?!00)..000000")) {
            return new AsciiStream(in, UTF_32LE);
        } else if (hex.matches("0000feff|000000(?!00)..")) {
            return new AsciiStream(in, UTF_32BE);
        } else if (hex.matches("fffe.*|((?!00)..00){2}")) {
            return new AsciiStream(in, UTF_16LE);
        } else if (hex.matches("feff.*|(00(?!00)..){2}")) {
            return new AsciiStream(in, UTF_16BE);
        }
        return in;
    }

    @Override
    public int read() throws IOException {
        int c = wide.read();
        return c == 0xfeff ? ' ' : c < 0x80 ? c : '?';
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        for (int i = 0; i < length; i++) {
            int c = read();
            if (c < 0) {
                return i == 0 ? -1 : i;
            }
            bytes[offset + i] = (byte) c;
        }
        return length;
    }
}
