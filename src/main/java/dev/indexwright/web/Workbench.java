package dev.indexwright.web;

import dev.indexwright.web.http.Server;
import dev.indexwright.web.project.MethodologyFiles;
import dev.indexwright.web.project.Project;
import dev.indexwright.web.work.Jobs;
import dev.indexwright.web.work.Proofs;
import dev.indexwright.web.work.Reconciliations;
import dev.indexwright.web.work.Runs;
import java.nio.file.Path;

/** The page and its JSON API, over one folder. */
public final class Workbench implements AutoCloseable {

    private final Project project;
    private final Jobs jobs;
    private final Runs runs;
    private final Proofs proofs;
    private final Server server;

    /** Starts to listen. Port 0 takes any that is free. */
    public Workbench(Path folder, int port) {
        this(folder, port, false);
    }

    /** Starts to listen. The flag lets a query in the data reach a database server. */
    public Workbench(Path folder, int port, boolean reachesServers) {
        this.project = new Project(folder, reachesServers);
        MethodologyFiles files = new MethodologyFiles(project);
        this.jobs = new Jobs(project);
        this.runs = new Runs(project, files, jobs);
        this.proofs = new Proofs(project, files, jobs);
        Routes routes = new Routes(project, files, jobs, runs, proofs, new Reconciliations(project, files, runs));
        this.server = new Server(project.folder(), reachesServers, port, routes.all());
    }

    /** Without a path or the token. */
    public String address() {
        return server.address();
    }

    public String token() {
        return server.token();
    }

    /** The token is in the fragment, which a browser sends to nobody. */
    public String link() {
        return address() + "/#token=" + token();
    }

    public Path folder() {
        return project.folder();
    }

    @Override
    public void close() {
        jobs.close();
        server.close();
        runs.close();
        proofs.close();
    }
}
