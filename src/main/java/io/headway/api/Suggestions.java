package io.headway.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
    private Suggestions() {}

    /** The known name that takes the fewest edits to reach, if it is close enough to be a slip. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        if (given.length() > Checks.LONGEST_ID) {
            return Optional.empty();
        }
        String folded = fold(given);
        return known.stream()
                .filter(name -> isClose(folded, fold(name)))
                .min(Comparator.comparingInt(name -> edits(folded, fold(name))));
    }

    private static boolean isClose(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        return edits(a, b) <= Math.max(2, shorter / 3) || (shorter >= 3 && (a.contains(b) || b.contains(a)));
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    /** Levenshtein's distance. */
    private static int edits(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
