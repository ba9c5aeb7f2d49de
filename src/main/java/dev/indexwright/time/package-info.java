/** Business-day calendars, day counts and values that change on a date. */
package dev.indexwright.time;
