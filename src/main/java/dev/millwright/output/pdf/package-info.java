/**
 * Pages as PDF. {@code PdfPage} writes one page's operators, and {@code PdfWriter} binds pages with PDFBox, which no other package
 * writes with. It uses only {@code base}, {@code drawing.graphics}, the line types and {@code output.text}.
 */
package dev.millwright.output.pdf;
