package io.headway.api;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a document in any Unicode form, with or without a byte-order mark. */
public final class UnicodeText {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private UnicodeText() {}

    public static String decode(byte[] bytes) {
        return decode(bytes, formOf(bytes));
    }

    /** Never replaces a byte that it cannot read, since that would change an id unnoticed. */
    public static String decode(byte[] bytes, Charset charset) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            String text = charset.newDecoder().decode(input).toString();
            return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw Refusal.invalid(
                    "", null, "is not valid " + charset + " at byte " + input.position(), "Save it as UTF-8.");
        }
    }

    /** Without a mark, the zero bytes of the first character, which is ASCII, give the form away. */
    private static Charset formOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if (first == 0 && second == 0) {
            return UTF_32BE;
        }
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (second == 0 || (first == 0xFF && second == 0xFE)) {
            return bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 ? UTF_32LE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
