package dev.vecbridge.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * What the first bytes of a text say about its encoding. Keywords, numbers and delimiters are ASCII, which is the same
 * in UTF-8 and in the legacy code pages, so the readers work on bytes and only UTF-16 and UTF-32 need converting.
 *
 * @param wide UTF-16 or UTF-32 of one byte order, or null for an extension of ASCII
 * @param markBytes the length of the byte-order mark, or 0 if there is none
 */
public record Encoding(@Nullable Charset wide, int markBytes) {
    /** How much of a file's start is looked at. */
    public static final int HEAD_BYTES = 2048;

    /** Finds the encoding by a byte-order mark, or by the zeros between ASCII characters. */
    public static Encoding of(byte[] head) {
        String hex = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
        if (hex.startsWith("efbbbf")) {
            return new Encoding(null, 3);
        } else if (hex.matches("fffe0000|(?!00)..000000")) {
            return new Encoding(UTF_32LE, hex.startsWith("fffe") ? 4 : 0);
        } else if (hex.matches("0000feff|000000(?!00)..")) {
            return new Encoding(UTF_32BE, hex.endsWith("feff") ? 4 : 0);
        } else if (hex.matches("fffe.*|((?!00)..00){2}")) {
            return new Encoding(UTF_16LE, hex.startsWith("fffe") ? 2 : 0);
        } else if (hex.matches("feff.*|(00(?!00)..){2}")) {
            return new Encoding(UTF_16BE, hex.startsWith("feff") ? 2 : 0);
        }
        return new Encoding(null, 0);
    }

    /** Returns the text of a whole file without its mark, and as UTF-8 if it is wide. */
    public InputStream narrow(InputStream in) throws IOException {
        in.skipNBytes(markBytes);
        return wide == null ? in : new Utf8Stream(new InputStreamReader(in, wide));
    }

    private static final class Utf8Stream extends InputStream {
        private final Reader reader;
        private final CharBuffer chars = CharBuffer.allocate(4096);
        private final ByteBuffer bytes = ByteBuffer.allocate(3 * 4096).flip();
        private final CharsetEncoder encoder =
                StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);

        Utf8Stream(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? bytes.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] dest, int offset, int length) throws IOException {
            if (length > 0 && !fill()) {
                return -1;
            }
            int count = Math.min(length, bytes.remaining());
            bytes.get(dest, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            while (!bytes.hasRemaining() && reader.read(chars) >= 0) {
                encoder.encode(chars.flip(), bytes.clear(), false);
                chars.compact();
                bytes.flip();
            }
            return bytes.hasRemaining();
        }
    }
}
