/** A user's data folder, read into typed, point-in-time tables. */
package dev.indexwright.data;
