/**
 * How each part is made: stock, set-ups, operations, times and cost. {@code ProcessPlan} takes the route that suits
 * the body's {@code Machining}. The routes share {@code HoleOperations}, {@code MillOperations} and {@code
 * GearCutting}. It uses {@code model}, and {@code drawing} for its pages.
 */
package dev.millwright.manufacturing.machining;
