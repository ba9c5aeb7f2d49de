/** Names input that is well formed and yet hard to believe. It changes no value, and stops nothing. */
package dev.indexwright.plausibility;
