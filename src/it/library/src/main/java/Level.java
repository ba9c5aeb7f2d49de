import dev.indexwright.Indexwright;
import dev.indexwright.RunRequest;
import java.nio.file.Path;

/** Runs a shipped methodology on a data folder, and writes the results to another. */
public final class Level {

    private Level() {}

    public static void main(String[] args) {
        Indexwright.run(
                Indexwright.load("national-amt-free-muni"),
                RunRequest.on(Path.of(args[0])).writingTo(Path.of(args[1])));
    }
}
