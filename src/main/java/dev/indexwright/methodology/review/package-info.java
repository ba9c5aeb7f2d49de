/** Finds rules that are well formed, but cannot be what was meant. */
package dev.indexwright.methodology.review;
