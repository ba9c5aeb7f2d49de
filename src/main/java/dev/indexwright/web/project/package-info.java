/** The served folder: its methodologies, data and ledgers. */
package dev.indexwright.web.project;
