/**
 * The Java API. Start at {@link dev.indexwright.Indexwright}. This package, the types in its signatures and {@code
 * dev.indexwright.facts} are stable; every other package is internal.
 */
package dev.indexwright;
