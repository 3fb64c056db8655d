package io.headway.api;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Entity tags that are a digest of a thing's JSON, so that saving it unchanged leaves its tag alone. */
public final class ETags {
    private ETags() {}

    public static String of(Object value) {
        return '"' + Digests.sha256(Json.write(value)).substring(0, 32) + '"';
    }

    /**
     * Refuses with 412 unless the {@code If-Match} header is absent or names the stored value.
     *
     * @param stored null if there is none yet
     */
    public static void check(@Nullable String ifMatch, @Nullable Object stored) {
        if (ifMatch == null) {
            return;
        }
        if (stored == null) {
            throw new Refusal(412, "Precondition failed", "It does not exist. Leave out If-Match to create it.");
        }
        if (!names(ifMatch, stored)) {
            throw new Refusal(412, "Precondition failed", "It has changed since you read it. Read it again.");
        }
    }

    /** Also refuses if {@code If-None-Match} names the stored value, as {@code *} does for any. */
    public static void check(@Nullable String ifMatch, @Nullable String ifNoneMatch, @Nullable Object stored) {
        check(ifMatch, stored);
        if (ifNoneMatch != null && stored != null && names(ifNoneMatch, stored)) {
            throw new Refusal(412, "Precondition failed", "That id is already in use. Choose another.");
        }
    }

    private static boolean names(String header, Object stored) {
        String tag = of(stored);
        return Stream.of(header.split(",", -1)).map(String::strip).anyMatch(t -> t.equals("*") || t.equals(tag));
    }
}
