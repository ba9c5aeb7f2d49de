/** How numbers, dates and keywords are written, in files and for people. */
package dev.indexwright.text;
