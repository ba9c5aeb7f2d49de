/** A data folder in the workbench: files that are dropped in, how they are read, and the {@code data.yaml} that says so. */
package dev.indexwright.web.data;
