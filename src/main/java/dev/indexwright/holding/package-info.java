/** What the kinds that choose and hold securities share in a run. */
package dev.indexwright.holding;
