package dev.indexwright.methodology;

/**
 * The overnight rate at which an index borrows and lends.
 *
 * @param series in percent
 * @param basis the days in its year
 */
public record InterestRate(String series, int basis) {}
