/**
 * Puts one view on paper at one scale, and finds a clear place for each of its callouts. {@code CalloutPlacer} takes a
 * {@code ViewGeometry} and gives an {@code AnnotatedView}. It uses {@code base}, {@code kernel}, {@code model.callout}
 * and {@code drawing.graphics}.
 *
 * <p>Each callout lists its ways of being drawn ({@code LinearOptions}, {@code LeaderOptions} and the like). Each way
 * has a cost, in mm of needless line. {@code Occupancy} adds a cost for whatever it would cross or cover; text under a
 * line, text on text and crossed leaders are impossible. The ways are tried from the cheapest up, and only until no
 * later one could win, so most are never drawn ({@code RankedOptions}).
 *
 * <p>Callouts are placed one by one, those with the least freedom first, and short dimensions before long ones. A
 * dimension that is still to come reserves room for its extension lines. Callouts that found no place, or only a poor
 * one, go first in the next pass, and the best of a few passes is kept. What is still unplaced is reported, so that the
 * sheet can try another scale or a detail view.
 *
 * <p>Each dimension also measures itself on the paper ({@code DimensionReading}), for the sheet's self-checks.
 */
package dev.millwright.drawing.layout;
