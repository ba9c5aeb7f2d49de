/** Holds a run against the official levels, and looks for the causes of what differs. */
package dev.indexwright.run.reconcile;
