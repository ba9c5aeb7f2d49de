/** Runs a bond family: choose, weigh, value one period at a time, and chain the returns. */
package dev.indexwright.kind.bond;
