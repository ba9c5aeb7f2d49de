package dev.indexwright.web.http;

import dev.indexwright.output.Page;
import dev.indexwright.source.Shipped;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.stream.Collectors;

/** The page's own files and its libraries, all from the class path. They hold nothing of the user's, and need no token. */
final class Assets {

    private static final String OWN = "/dev/indexwright/web/";
    private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.20/";
    private static final List<String> STYLES =
            List.of("lib/codemirror", "addon/dialog/dialog", "addon/hint/show-hint", "addon/lint/lint");
    private static final List<String> SCRIPTS = List.of(
            "lib/codemirror",
            "mode/yaml/yaml",
            "addon/comment/comment",
            "addon/dialog/dialog",
            "addon/hint/show-hint",
            "addon/lint/lint",
            "addon/search/searchcursor",
            "addon/search/search",
            "addon/selection/active-line");

    private Assets() {}

    static void page(Context request) {
        request.contentType("text/html; charset=utf-8").result(Shipped.resource(OWN + "index.html"));
    }

    static void file(Context request) {
        String name = request.pathParam("name");
        String text = switch (name) {
            case "libraries.css" -> codeMirror(STYLES, ".css") + Page.styles();
            case "libraries.js" -> Page.scripts() + codeMirror(SCRIPTS, ".js");
            default -> own(name);
        };
        request.contentType((name.endsWith(".css") ? "text/css" : "text/javascript") + "; charset=utf-8")
                .result(text);
    }

    private static String own(String name) {
        if (!name.matches("[a-z-]+\\.(js|css)") || Assets.class.getResource(OWN + name) == null) {
            throw new Refusal(HttpStatus.NOT_FOUND, "there is no such file");
        }
        return Shipped.resource(OWN + name);
    }

    private static String codeMirror(List<String> parts, String extension) {
        return parts.stream()
                .map(part -> Shipped.resource(CODEMIRROR + part + extension))
                .collect(Collectors.joining("\n"));
    }
}
