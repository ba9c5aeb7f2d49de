/** The one interface behind which every kind of index stands, and what kinds share. Each kind is whole in a package below this one. */
package dev.indexwright.kind;
