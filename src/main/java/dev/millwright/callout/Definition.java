package dev.millwright.callout;

import java.util.List;

/**
 * All that a part's sheet must say.
 *
 * @param sizes the part's independent sizes, each of which must follow from the sheet in exactly one way
 * @param figures the views, the principal one first
 */
public record Definition(List<String> sizes, List<Figure> figures, List<Remark> remarks, List<Tabulation> tables) {}
