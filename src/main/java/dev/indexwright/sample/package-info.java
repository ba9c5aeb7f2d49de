/** Invented data. No bond, issuer or price here is real, and the same arguments always give the same bytes. */
package dev.indexwright.sample;
