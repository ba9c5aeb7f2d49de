/** What a methodology says, as checked, immutable records. */
package dev.indexwright.methodology;
