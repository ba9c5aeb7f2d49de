package dev.indexwright.cli;

import dev.indexwright.problem.InputException;
import dev.indexwright.source.Shipped;
import dev.indexwright.web.Workbench;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Open the workbench: edit a methodology in a browser, and watch the index change.",
        footer = {"%nExample:", "  indexwright serve my-project"})
final class ServeCommand extends Subcommand {

    private static final int LAST_PORT = 65_535;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The project's folder. Default: the shipped methodologies and examples.")
    private @Nullable Path folder;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "On 127.0.0.1; 0 takes any that is free. Default: ${DEFAULT-VALUE}.")
    private int port = 8471;

    @Option(
            names = "--allow-databases",
            description =
                    "Let a query in data.yaml reach a database server. Without it, only SQLite files in the folder are read.")
    private boolean allowDatabases;

    @Override
    public Integer call() {
        if (port < 0 || port > LAST_PORT) {
            throw new InputException("--port must be from 0 to " + LAST_PORT);
        }
        try (Workbench workbench = new Workbench(folder == null ? Shipped.folder("") : folder, port, allowDatabases)) {
            out().println("Open " + workbench.link());
            out().println("Token: " + workbench.token());
            out().println("Serving " + workbench.folder() + " to this machine only. Ctrl-C stops it.");
            out().flush();
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Main.SUCCESS;
    }
}
