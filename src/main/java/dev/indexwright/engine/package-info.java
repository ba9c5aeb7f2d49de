/** What the engines of all kinds of index share. */
package dev.indexwright.engine;
