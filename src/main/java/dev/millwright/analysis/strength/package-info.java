/** Shafts, beams, columns and frames: their stresses, deflections and fatigue. */
package dev.millwright.analysis.strength;
