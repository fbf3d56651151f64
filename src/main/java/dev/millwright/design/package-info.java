/**
 * The public Java API. Every other package is internal and may change in any release.
 *
 * <pre>{@code
 * Build build = Design.load(Path.of("pivot.yaml")).with("d", "25").build();
 * build.write(Path.of("output/pivot"));
 * }</pre>
 *
 * <p>A {@link dev.millwright.design.Design} is read or made, changed, and built into a
 * {@link dev.millwright.design.Build}. Wrong input throws a {@link dev.millwright.design.DesignException}; a check that
 * fails is a result.
 */
package dev.millwright.design;
