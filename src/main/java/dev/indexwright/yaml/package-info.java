/** YAML as a tree of text with positions, and the two things that any methodology can do to it: overlays and versions. */
package dev.indexwright.yaml;
