/** Applies an index's caps: the rules choose each cut, and the calculator shares it out. */
package dev.indexwright.construction.capping;
