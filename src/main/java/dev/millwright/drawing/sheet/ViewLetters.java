package dev.millwright.drawing.sheet;

/** Hands out the capitals that name a part's views. */
final class ViewLetters {
    /** Without I, O and Q, which read as figures. */
    private static final String ALPHABET = "ABCDEFGHJKLMNPRSTUVWXYZ";

    private int low;
    private int high = ALPHABET.length() - 1;
    private int spare = ALPHABET.length();

    /** Letters that pass over the first {@code datums}. */
    ViewLetters(int datums) {
        low = datums;
    }

    static String at(int index) {
        int size = ALPHABET.length();
        return (index < size ? "" : at(index / size - 1)) + ALPHABET.charAt(index % size);
    }

    /** Sections and views run from the start of the alphabet. */
    String view() {
        return at(low <= high ? low++ : spare++);
    }

    /** Details run back from Z. */
    String detail() {
        return at(low <= high ? high-- : spare++);
    }
}
