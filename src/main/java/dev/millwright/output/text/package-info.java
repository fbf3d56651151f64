/**
 * What several formats share: {@code Json}, {@code CsvWriter}, {@code Xml} and {@code Compression}. It uses only {@code base}, Jackson and Commons
 * CSV.
 */
package dev.millwright.output.text;
