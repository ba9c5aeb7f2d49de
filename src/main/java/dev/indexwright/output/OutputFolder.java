package dev.indexwright.output;

import static java.util.Objects.requireNonNull;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.OutputFile;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder that results go to. Files are written aside and moved in only on {@link #commit()}, so a run that fails
 * leaves earlier output as it was.
 */
public final class OutputFolder implements AutoCloseable {

    private static final int BUFFER = 1 << 17;

    private static final String STAGING = ".unfinished-";
    private static final Pattern OWNER = Pattern.compile(Pattern.quote(STAGING) + "(\\d{1,10})-\\d+");

    private final @Nullable Path folder;
    private final Set<OutputFile> wanted;
    private final Map<String, OutputStream> staged = new LinkedHashMap<>();
    private final Deque<Path> temporary = new ArrayDeque<>();
    private @Nullable Path staging;

    /** Without a folder, no file is wanted. */
    public OutputFolder(Optional<Path> folder, Set<OutputFile> wanted) {
        this.folder = folder.orElse(null);
        this.wanted = folder.isPresent() ? wanted : Set.of();
        if (folder.filter(path -> Files.exists(path) && !Files.isDirectory(path))
                .isPresent()) {
            throw new InputException(
                    Location.of(String.valueOf(this.folder)), "this is a file, and the output needs a folder");
        }
    }

    public static OutputFolder at(Path folder) {
        return new OutputFolder(Optional.of(folder), Set.of());
    }

    public boolean wants(OutputFile file) {
        return wanted.contains(file);
    }

    private OutputStream open(String name) {
        try {
            Path file = staging().resolve(name);
            file.toFile().deleteOnExit();
            temporary.push(file);
            OutputStream writer = new BufferedOutputStream(Files.newOutputStream(file), BUFFER);
            staged.put(name, writer);
            return writer;
        } catch (IOException e) {
            throw fault(e);
        }
    }

    public void write(String name, String text) {
        try {
            open(name).write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Writes bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public void write(String name, Content content) {
        try {
            content.writeTo(open(name));
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** The caller need not close it. */
    public CsvFile csv(String name, String... header) {
        OutputStream file = open(name);
        return new CsvFile(
                (row, length) -> file.write(row, 0, length),
                requireNonNull(folder).resolve(name).toString(),
                header);
    }

    private Path staging() throws IOException {
        if (staging == null) {
            Path target = requireNonNull(folder).toAbsolutePath();
            Stream.iterate(target, path -> path != null && Files.notExists(path), Path::getParent)
                    .forEach(temporary::addLast);
            clearLeftovers(Files.createDirectories(target));
            staging = Files.createTempDirectory(
                    target, STAGING + ProcessHandle.current().pid() + "-");
            staging.toFile().deleteOnExit();
            temporary.push(staging);
        }
        return staging;
    }

    /** A staging folder is named after its process, so that one which is still at work is left alone. */
    private static void clearLeftovers(Path target) {
        for (File left : Objects.requireNonNullElse(
                target.toFile().listFiles((parent, name) -> name.startsWith(STAGING)), new File[0])) {
            Matcher owner = OWNER.matcher(left.getName());
            if (!Files.isSymbolicLink(left.toPath())
                    && !(owner.matches()
                            && ProcessHandle.of(Long.parseLong(owner.group(1))).isPresent())) {
                Stream.ofNullable(left.listFiles()).flatMap(Stream::of).forEach(File::delete);
                left.delete();
            }
        }
    }

    public void commit() {
        if (staging == null || folder == null) {
            return;
        }
        try {
            for (Map.Entry<String, OutputStream> file : staged.entrySet()) {
                file.getValue().close();
                if (Files.isDirectory(folder.resolve(file.getKey()))) {
                    throw new IOException(file.getKey() + " is a folder");
                }
            }
            for (String name : staged.keySet()) {
                Files.move(
                        staging.resolve(name),
                        folder.resolve(name),
                        StandardCopyOption.ATOMIC_MOVE,
                        StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private InputException fault(IOException cause) {
        return FileFaults.writing(String.valueOf(folder), cause);
    }

    /** Removes what was not committed, and any folder that was made for nothing. */
    @Override
    public void close() {
        for (OutputStream writer : staged.values()) {
            try {
                writer.close();
            } catch (IOException e) {
                // Only a file that is being thrown away can still be open, and its failure has been reported.
            }
        }
        temporary.forEach(path -> path.toFile().delete());
    }
}
