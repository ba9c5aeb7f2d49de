/** The one expression language: its types, its parser, and what a formula needs. */
package dev.indexwright.formula;
