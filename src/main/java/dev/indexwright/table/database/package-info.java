/** Tables that come from a query. */
package dev.indexwright.table.database;
