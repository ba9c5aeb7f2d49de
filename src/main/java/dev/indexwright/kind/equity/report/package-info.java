/** The files and the page of an equity run. */
package dev.indexwright.kind.equity.report;
