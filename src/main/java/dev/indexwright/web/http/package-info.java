/** Routes, guards, errors and their description. Nothing here knows of indices. */
package dev.indexwright.web.http;
