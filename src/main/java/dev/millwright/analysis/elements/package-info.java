/**
 * What bearings, keys, splines, screws, chains and belts carry, and which size is enough. Beside a method such as
 * {@code BearingLife}, a class such as {@code RatedBearings} finds the parts that it applies to and compares the two.
 * It uses {@code analysis.strength}, {@code analysis.loads} and what they use.
 */
package dev.millwright.analysis.elements;
