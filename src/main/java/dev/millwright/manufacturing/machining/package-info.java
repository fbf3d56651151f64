/** Internal. How each part is made: stock, operations, times, process sheets and cost. */
package dev.millwright.manufacturing.machining;
