package dev.millwright.base.check;

/**
 * Something that matters to a design and was not checked.
 *
 * @param subject the part, joint or calculation
 * @param message what was left out, and the input that would let it be checked
 */
public record Unchecked(String subject, String message) {}
