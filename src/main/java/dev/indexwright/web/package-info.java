/** The workbench: a page and a JSON API on the Java API. */
package dev.indexwright.web;
