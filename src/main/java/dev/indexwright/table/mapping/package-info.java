/** {@code data.yaml}: what a user says about how to read an export. */
package dev.indexwright.table.mapping;
