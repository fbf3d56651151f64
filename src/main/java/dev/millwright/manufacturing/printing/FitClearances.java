package dev.millwright.manufacturing.printing;

/** The clearance on the diameter that each kind of fit needs in print, in mm. Negative is interference. */
public record FitClearances(double running, double sliding, double pressed) {}
