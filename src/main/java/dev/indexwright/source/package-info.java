/** The text files that define an index: a user's own, and those that ship with the engine. */
package dev.indexwright.source;
