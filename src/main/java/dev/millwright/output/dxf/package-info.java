/**
 * Sheets and cutting outlines as DXF. {@code DxfWriter} fills a {@code DxfDocument}, and {@code DxfDimension} keeps each dimension
 * editable. It uses only {@code base}, {@code kernel}, {@code drawing.graphics} and the line types.
 */
package dev.millwright.output.dxf;
