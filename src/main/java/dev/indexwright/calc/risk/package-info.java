/** Returns, covariance, correlation and option prices. */
package dev.indexwright.calc.risk;
