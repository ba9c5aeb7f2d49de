package dev.indexwright.web.project;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.kind.Starter;
import dev.indexwright.problem.Problems;
import dev.indexwright.web.http.Refusal;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.YamlParser;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.List;

/** What a new index can start from. */
public record Templates(List<Templates.Template> templates) {
    /** A kind's smallest methodology, or a template. */
    public record Template(String name, String kind, String title, String description) {}

    /** Asks for a new index, with its scenarios and invented data. */
    public record Request(
            String template,

            @JsonPropertyDescription("A new or empty one, in the project.")
            String folder) {}

    public static Templates all() {
        return new Templates(Starter.names().stream()
                .map(name -> {
                    Mapping document = YamlParser.parse(Starter.methodology(name), new Problems());
                    return new Template(
                            name, document.textOf("kind"), document.textOf("name"), document.textOf("description"));
                })
                .toList());
    }

    public static Catalogue.Entry start(Project project, Request asked) {
        if (!Starter.names().contains(asked.template())) {
            throw new Refusal(HttpStatus.NOT_FOUND, "there is no template '" + asked.template() + "'");
        }
        Path folder = project.place(asked.folder());
        project.place(asked.folder() + "/data/prices.csv");
        Starter.write(asked.template(), folder);
        return new Catalogue.Entry(
                project.relative(folder.resolve(Starter.METHODOLOGY)), project.relative(folder.resolve("data")));
    }
}
