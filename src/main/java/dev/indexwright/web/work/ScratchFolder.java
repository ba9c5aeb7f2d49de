package dev.indexwright.web.work;

import dev.indexwright.output.OutputFolder;
import dev.indexwright.problem.FileFaults;
import dev.indexwright.web.http.Download;
import dev.indexwright.web.project.TextFiles;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A temporary folder for results that go to the browser, and not into the project. */
final class ScratchFolder implements AutoCloseable {
    private final Path path;

    ScratchFolder() {
        try {
            this.path = Files.createTempDirectory("indexwright");
        } catch (IOException e) {
            throw FileFaults.writing("the temporary folder", e);
        }
    }

    Path path() {
        return path;
    }

    String read(String name) {
        return TextFiles.read(path.resolve(name));
    }

    /** One of its files, which outlives it. */
    Download file(String own, String name) {
        return download(name, out -> Files.copy(path.resolve(own), out));
    }

    Download zip(String name) {
        return download(name, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (File file : files()) {
                zip.putNextEntry(new ZipEntry(file.getName()));
                Files.copy(file.toPath(), zip);
            }
            zip.close();
        });
    }

    private static Download download(String name, OutputFolder.Content content) {
        try {
            Path file = Files.createTempFile("indexwright", ".download");
            file.toFile().deleteOnExit();
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                content.writeTo(out);
            }
            return new Download(name, file);
        } catch (IOException e) {
            throw FileFaults.writing("the temporary folder", e);
        }
    }

    private List<File> files() {
        return Stream.ofNullable(path.toFile().listFiles())
                .flatMap(Stream::of)
                .sorted()
                .toList();
    }

    @Override
    public void close() {
        files().forEach(File::delete);
        path.toFile().delete();
    }
}
