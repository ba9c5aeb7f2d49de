/** Runs and tests as jobs, and views of their results. */
package dev.indexwright.web.work;
