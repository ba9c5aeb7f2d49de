/** The variance that a strip of options implies, and the option arithmetic around it. */
package dev.indexwright.kind.volatility.calc;
