package io.headway.api;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The text of a file, without its byte-order mark.
 *
 * @param guessed the bytes are not Unicode, and were taken for Windows-1252
 */
public record DecodedText(String text, boolean guessed) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char MARK = '\uFEFF';
    private static final int SAMPLE = 512;

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a mark, and anything else as Windows-1252. */
    public static DecodedText of(byte[] bytes) {
        return strictly(bytes, unicodeForm(bytes))
                .map(text -> new DecodedText(text, false))
                .orElseGet(() -> new DecodedText(new String(bytes, WINDOWS_1252), true));
    }

    /** Empty if the bytes are not valid in that encoding. */
    public static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            int start = 0;
            while (start < text.length() && text.charAt(start) == MARK) {
                start++;
            }
            return Optional.of(text.substring(start));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Without a mark, the wide forms give themselves away by the zero bytes of digits and separators. */
    private static Charset unicodeForm(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || isUtf32(bytes, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || isUtf32(bytes, 3)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > length / 8) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Whether, of the first four bytes, only the one at {@code significant} is not zero. */
    private static boolean isUtf32(byte[] bytes, int significant) {
        return bytes.length >= 4 && IntStream.range(0, 4).allMatch(i -> (bytes[i] != 0) == (i == significant));
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
