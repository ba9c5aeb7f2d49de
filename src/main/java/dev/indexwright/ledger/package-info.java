/** The book of record: every published result, and all that it was made from. */
package dev.indexwright.ledger;
