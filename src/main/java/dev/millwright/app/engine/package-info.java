/**
 * Evaluates a whole design. {@code DesignSource} is its files, and {@code EvaluatedDesign} holds a cell for each calculation, part
 * and joint, whose {@code auto} sizes {@code AutoSizer} finds. {@code DesignKeys} and {@code CalcKinds} say what a file may hold. It may use
 * every other group but {@code design}, and no other package of {@code app}.
 */
package dev.millwright.app.engine;
