/** Routes, guards, errors and their description. Nothing here knows of indices. Internal. */
package dev.indexwright.web.http;
