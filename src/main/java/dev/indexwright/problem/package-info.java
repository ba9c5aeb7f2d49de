/** Faults in a user's input, each with its file, line and cause. */
package dev.indexwright.problem;
