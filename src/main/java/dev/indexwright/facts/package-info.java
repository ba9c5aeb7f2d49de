/** The facts that a methodology's own Drools rules see. They are part of the public API. */
package dev.indexwright.facts;
