/** The command line: a thin front end on the Java API. Results go to standard output, and all else to standard error. */
package dev.indexwright.cli;
