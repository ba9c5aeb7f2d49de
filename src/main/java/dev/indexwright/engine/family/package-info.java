/** Runs a methodology of any kind: its own indices, and then its variants. */
package dev.indexwright.engine.family;
