package dev.millwright.model.callout;

import java.util.List;

/** A note on a sheet that the part's features call for, and what it settles. */
public record SheetNote(CalloutText words, List<SizeEquation> settles) {}
