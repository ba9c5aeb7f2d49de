package dev.indexwright.web.http;

import dev.indexwright.output.Json;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.Fence;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Serves routes on the loopback address. Each is behind the token, and reads only inside the folder. */
public final class Server implements AutoCloseable {

    private final Path folder;
    private final boolean reachesServers;
    private final Guard guard = new Guard();
    private final Javalin javalin;

    /** Port 0 takes any that is free. */
    public Server(Path folder, boolean reachesServers, int port, List<Route<?, ?>> routes) {
        this.reachesServers = reachesServers;
        this.folder = folder;
        this.javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.routes.before(guard::checkCaller);
            config.routes.get("/", Assets::page);
            config.routes.get("/assets/{name}", Assets::file);
            routes.forEach(route ->
                    config.routes.addHttpHandler(route.method(), route.path(), request -> answer(route, request)));
            config.routes.exception(
                    HttpResponseException.class,
                    (thrown, request) -> fail(
                            new Failure(
                                    thrown.getStatus(),
                                    "there is no such operation; /api/openapi.json lists them",
                                    List.of()),
                            request));
            config.routes.exception(Exception.class, (thrown, request) -> fail(Failure.of(thrown, folder), request));
        });
        try {
            javalin.start(Guard.LOOPBACK, port);
        } catch (JavalinException e) {
            throw new InputException(
                    Location.NOWHERE,
                    "port " + port + " is in use, or is not open to this user",
                    "choose another with --port, or 0 for any");
        }
    }

    private <I extends Record, O> void answer(Route<I, O> route, Context request) throws IOException {
        guard.checkToken(request);
        I input = Requests.read(route, request);
        InputStream body = route.takesFile() ? request.req().getInputStream() : InputStream.nullInputStream();
        O output = Fence.around(folder, reachesServers, () -> route.answer().apply(input, body));
        if (output instanceof Download download) {
            request.contentType(OpenApi.FILE)
                    .header(
                            "Content-Disposition",
                            "attachment; filename*=UTF-8''"
                                    + URLEncoder.encode(download.name(), StandardCharsets.UTF_8)
                                            .replace("+", "%20"))
                    .result(Files.newInputStream(download.file(), StandardOpenOption.DELETE_ON_CLOSE));
        } else {
            send(output, request);
        }
    }

    private static void fail(Failure failure, Context request) {
        send(failure, request.status(failure.status()));
    }

    private static void send(Object body, Context request) {
        request.contentType("application/json; charset=utf-8").result(Json.compact(body));
    }

    public String address() {
        return "http://" + Guard.LOOPBACK + ":" + javalin.port();
    }

    public String token() {
        return guard.token();
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
