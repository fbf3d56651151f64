package dev.millwright.print;

/** The clearance on the diameter that each kind of fit needs in print, in mm. Negative is interference. */
public record JointPlay(double running, double sliding, double pressed) {}
