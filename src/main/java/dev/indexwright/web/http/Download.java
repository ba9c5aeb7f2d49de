package dev.indexwright.web.http;

import java.nio.file.Path;

/** An answer that is a file. The file is a temporary one, and is deleted once it has been sent. */
public record Download(String name, Path file) {}
