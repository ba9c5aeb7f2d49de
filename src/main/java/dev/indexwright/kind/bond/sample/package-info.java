/** Invents bonds and their prices. */
package dev.indexwright.kind.bond.sample;
