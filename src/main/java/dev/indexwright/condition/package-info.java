/** The language of conditions: parsed and type-checked here, and decided by the rules engine. */
package dev.indexwright.condition;
