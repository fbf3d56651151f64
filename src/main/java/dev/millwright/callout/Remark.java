package dev.millwright.callout;

import java.util.List;

/** A note on a sheet that the part's features call for, and what it settles. */
public record Remark(Phrase words, List<Equation> fixes) {}
