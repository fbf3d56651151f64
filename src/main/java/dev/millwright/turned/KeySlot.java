package dev.millwright.turned;

/** A keyway as a joint sees it: its angle from +X and its nominal width. */
public record KeySlot(double angle, double width) {}
