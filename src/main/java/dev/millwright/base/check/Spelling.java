package dev.millwright.base.check;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 30;

    /** These two keep a hint quick in a file with thousands of names, all of them wrong. */
    private static final int MOST_COMPARED = 1000;

    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /** A remedy that names the nearest known word, or lists them all when none is near. */
    public static String remedy(String word, Collection<String> known) {
        if (known.isEmpty()) {
            return "remove it, since nothing can be named here";
        }
        int furthest = Math.max(2, word.length() / 3);
        Optional<String> nearest = known.stream()
                .filter(other ->
                        Math.abs(other.length() - word.length()) <= furthest && other.length() <= LONGEST_COMPARED)
                .limit(MOST_COMPARED)
                .map(other -> Map.entry(other, distance(word, other)))
                .filter(near -> near.getValue() <= furthest)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        if (nearest.isPresent()) {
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
