/** The arithmetic of one bond. Prices and coupons are per 100 of face; rates and yields are in percent. */
package dev.indexwright.kind.bond.calc;
