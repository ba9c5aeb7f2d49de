package dev.indexwright.table;

import dev.indexwright.problem.FileFaults;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * Tells that a file has changed, even if a copy has kept its size and its time.
 *
 * @param version the time of its last change, and a checksum of its bytes; for a query, the hash of its rows
 */
public record Stamp(Path file, long size, String version) {

    private static final int BUFFER = 1 << 18;

    static Stamp of(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            String changed = Files.getLastModifiedTime(file).toString();
            CRC32C checksum = new CRC32C();
            ByteBuffer bytes = ByteBuffer.allocateDirect((int) Math.min(BUFFER, channel.size() + 1));
            while (channel.read(bytes.clear()) >= 0) {
                checksum.update(bytes.flip());
            }
            return new Stamp(file, channel.position(), changed + " " + checksum.getValue());
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}
