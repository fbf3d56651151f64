/**
 * What a part asks its sheet to say ({@code SheetContent}): views, dimensions and notes, in the part's own
 * millimetres. Nothing here knows of paper, scale or layout. It uses {@code base} and {@code kernel.shape}.
 */
package dev.millwright.model.callout;
