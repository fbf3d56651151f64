/**
 * The public Java API: {@code Design.load(path).build().write(folder)}. Every other package is internal and may change
 * in any release.
 */
package dev.millwright.design;
