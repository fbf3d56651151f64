package dev.millwright.base.check;

/** A check that one kind of calculation declares for itself, such as {@code bearing_life}. */
public record CalculationCheck(String id) implements CheckKind {}
