/** The columns of a table of securities: their names, types and accepted values. */
package dev.indexwright.field;
