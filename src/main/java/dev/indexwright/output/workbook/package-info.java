/** Workbooks of live formulas. */
package dev.indexwright.output.workbook;
