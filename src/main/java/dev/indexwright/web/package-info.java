/** The workbench: a page and a JSON API on the Java API. Internal. */
package dev.indexwright.web;
