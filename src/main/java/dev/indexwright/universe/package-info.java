/** What selection needs to know of a kind's securities. */
package dev.indexwright.universe;
