/** The tables of an equity data folder. */
package dev.indexwright.kind.equity.data;
