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
        String tag = of(stored);
        if (Stream.of(ifMatch.split(",", -1)).map(String::strip).noneMatch(t -> t.equals("*") || t.equals(tag))) {
            throw new Refusal(412, "Precondition failed", "It has changed since you read it. Read it again.");
        }
    }
}
