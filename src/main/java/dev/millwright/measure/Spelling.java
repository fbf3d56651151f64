package dev.millwright.measure;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 30;

    private Spelling() {}

    /** A remedy that names the nearest known word, or lists them all when none is near. */
    public static String remedy(String word, Collection<String> known) {
        Optional<String> nearest = known.stream().min(Comparator.comparingInt(other -> distance(word, other)));
        if (nearest.isEmpty()) {
            return "remove it, since nothing can be named here";
        }
        if (distance(word, nearest.get()) <= Math.max(2, word.length() / 3)) {
            return "did you mean '" + nearest.get() + "'?";
        }
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "use one of: " + listed + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /** Levenshtein distance, whatever the letter case. */
    private static int distance(String firstWord, String secondWord) {
        String first = firstWord.toLowerCase(Locale.ROOT);
        String second = secondWord.toLowerCase(Locale.ROOT);
        int[] previous = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int[] row = new int[previous.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int change = first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(previous[j - 1] + change, Math.min(previous[j], row[j - 1]) + 1);
            }
            previous = row;
        }
        return previous[second.length()];
    }
}
