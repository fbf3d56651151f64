/**
 * Look-ups in the standard tables, one class for each subject: {@code Iso286}, {@code ScrewThread}, {@code Material},
 * {@code RollingBearing} and so on. {@code StandardTable} reads the tables, which are CSV resources of this package,
 * and {@code docs/standards.md} gives the source and standing of each. A designation or a treatment is parsed here
 * once, into a value. It uses {@code base.geometry}, {@code base.check}, {@code base.units} and {@code base.schema}.
 */
package dev.millwright.base.standards;
