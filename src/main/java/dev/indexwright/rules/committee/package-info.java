/** The facts of {@code committee.drl}, which says what each of the committee's decisions does, and when. */
package dev.indexwright.rules.committee;
