/** Internal. What no single calculation sees: whether torque has a way through the machine, and what nothing has rated. */
package dev.millwright.analysis.audit;
