/** An invented stock market. */
package dev.indexwright.kind.equity.sample;
