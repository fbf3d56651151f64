/**
 * What a build found ({@code Findings}), and the files that tell it: {@code ReportPages} for the PDF, {@code ReportJson} and {@code BomWriter}.
 * It may use {@code output.text} and the groups that come before {@code output}.
 */
package dev.millwright.output.report;
