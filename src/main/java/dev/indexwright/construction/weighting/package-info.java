/** Turns any kind's chosen securities, and what they are worth, into capped weights. */
package dev.indexwright.construction.weighting;
