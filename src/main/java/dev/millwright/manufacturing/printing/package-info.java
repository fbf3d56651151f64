/** Internal. The print kit: solids with allowances and real threads, each lying on the bed, packed on plates. */
package dev.millwright.manufacturing.printing;
