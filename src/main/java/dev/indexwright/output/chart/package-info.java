/** What the charts of the reports and the workbench draw. */
package dev.indexwright.output.chart;
