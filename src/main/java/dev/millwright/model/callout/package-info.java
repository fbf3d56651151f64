/**
 * Internal. What a part asks its sheet to say: views, dimensions and notes, in the part's own millimetres. Nothing
 * here knows of paper, scale or layout.
 */
package dev.millwright.model.callout;
