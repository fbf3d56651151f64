/** Bearings, shaft joints, fasteners and drives: what each carries, and which size is enough. */
package dev.millwright.analysis.elements;
