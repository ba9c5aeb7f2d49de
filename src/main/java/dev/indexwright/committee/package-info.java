/** The committee table, and the facts of {@code committee.drl}, which says what each decision does and when. */
package dev.indexwright.committee;
