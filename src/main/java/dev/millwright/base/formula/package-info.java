/** Calculation methods as lists of formulae. The formula that a report prints is the one that was evaluated. */
package dev.millwright.base.formula;
