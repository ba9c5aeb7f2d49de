/** The series and exchange rates that any kind may read, with every stand-in flagged. */
package dev.indexwright.market;
