/** The columns of the bonds table: their names, types and accepted values. */
package dev.indexwright.field;
