/** The tables of securities and of their prices, for every kind that holds any. */
package dev.indexwright.securities;
