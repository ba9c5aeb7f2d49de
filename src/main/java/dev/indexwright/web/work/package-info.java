/** Runs and tests as jobs, and views of their results. Internal. */
package dev.indexwright.web.work;
