/** The served folder: its methodologies, data and ledgers. Internal. */
package dev.indexwright.web.project;
