/** The bond tables of a data folder, read into typed, point-in-time records. */
package dev.indexwright.kind.bond.data;
