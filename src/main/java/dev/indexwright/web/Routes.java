package dev.indexwright.web;

import static io.javalin.http.HandlerType.DELETE;
import static io.javalin.http.HandlerType.GET;
import static io.javalin.http.HandlerType.POST;
import static io.javalin.http.HandlerType.PUT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.indexwright.problem.FileFaults;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.source.Shipped;
import dev.indexwright.web.data.DataMaps;
import dev.indexwright.web.data.DataReading;
import dev.indexwright.web.data.FieldValues;
import dev.indexwright.web.data.Uploads;
import dev.indexwright.web.http.Download;
import dev.indexwright.web.http.OpenApi;
import dev.indexwright.web.http.Route;
import dev.indexwright.web.http.Route.Nothing;
import dev.indexwright.web.project.Catalogue;
import dev.indexwright.web.project.Draft;
import dev.indexwright.web.project.DroolsFiles;
import dev.indexwright.web.project.Levels;
import dev.indexwright.web.project.MethodologyFiles;
import dev.indexwright.web.project.Project;
import dev.indexwright.web.project.Published;
import dev.indexwright.web.project.Templates;
import dev.indexwright.web.project.Validation;
import dev.indexwright.web.work.BondTable;
import dev.indexwright.web.work.Downloads;
import dev.indexwright.web.work.Job;
import dev.indexwright.web.work.Jobs;
import dev.indexwright.web.work.Proofs;
import dev.indexwright.web.work.Proposals;
import dev.indexwright.web.work.Reconciliations;
import dev.indexwright.web.work.RunView;
import dev.indexwright.web.work.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Every operation of the API, and what answers it. */
record Routes(
        Project project, MethodologyFiles files, Jobs jobs, Runs runs, Proofs proofs, Reconciliations reconciliations) {
    List<Route<?, ?>> all() {
        return Stream.of(editing(), starting(), data(), working(), results(), papers(), ledgers())
                .flatMap(List::stream)
                .toList();
    }

    private List<Route<?, ?>> starting() {
        return List.of(
                new Route<>(
                        GET,
                        "/api/templates",
                        "templates",
                        "What a new index can start from",
                        Nothing.class,
                        Templates.class,
                        none -> Templates.all()),
                new Route<>(
                        POST,
                        "/api/templates",
                        "start",
                        "Write a template, its scenarios and invented data to a new folder",
                        Templates.Request.class,
                        Catalogue.Entry.class,
                        asked -> Templates.start(project, asked)),
                new Route<>(
                        POST,
                        "/api/methodology",
                        "create",
                        "Save a methodology under a new name",
                        MethodologyFiles.NewFile.class,
                        MethodologyFiles.Text.class,
                        files::create));
    }

    private List<Route<?, ?>> data() {
        DataMaps maps = new DataMaps(project, files);
        return List.of(
                new Route<>(
                        POST,
                        "/api/uploads",
                        "upload",
                        "Put a table's file into the project",
                        Uploads.Request.class,
                        Uploads.Stored.class,
                        true,
                        new Uploads(project)::store),
                new Route<>(
                        POST,
                        "/api/data/reading",
                        "readData",
                        "How a folder's files are read, with any changes to its data.yaml",
                        DataMaps.Request.class,
                        DataReading.class,
                        maps::read),
                new Route<>(
                        PUT,
                        "/api/data/map",
                        "saveDataMap",
                        "Save a folder's data.yaml, unless it has changed on disk",
                        DataMaps.Text.class,
                        DataMaps.Text.class,
                        maps::save),
                new Route<>(
                        POST,
                        "/api/data/values",
                        "fieldValues",
                        "The values of the securities' text columns",
                        FieldValues.Request.class,
                        FieldValues.class,
                        asked -> FieldValues.of(project, files, asked)));
    }

    private List<Route<?, ?>> papers() {
        return List.of(
                new Route<>(
                        GET,
                        "/api/runs/{id}/download",
                        "download",
                        "A run's report, all its files, or its rule book",
                        Downloads.Query.class,
                        Download.class,
                        new Downloads(project, runs)::download),
                new Route<>(
                        POST,
                        "/api/proposals",
                        "propose",
                        "Save a run's edit as a dated overlay, and give its consultation page",
                        Proposals.Request.class,
                        Proposals.Proposal.class,
                        new Proposals(project, runs)::propose),
                new Route<>(
                        POST,
                        "/api/reconciliations",
                        "reconcile",
                        "Start a reconciliation with official levels",
                        Reconciliations.Request.class,
                        Job.Status.class,
                        reconciliations::start),
                new Route<>(
                        GET,
                        "/api/reconciliations/{id}",
                        "reconciliation",
                        "Its breaks, their likely causes, and its page",
                        Jobs.Id.class,
                        Reconciliations.View.class,
                        reconciliations::view));
    }

    private List<Route<?, ?>> editing() {
        return List.of(
                new Route<>(
                        GET,
                        "/api/openapi.json",
                        "describe",
                        "This description",
                        Nothing.class,
                        JsonNode.class,
                        none -> OpenApi.of(all())),
                new Route<>(
                        GET,
                        "/api/schema",
                        "schema",
                        "The JSON Schema of methodology files",
                        Nothing.class,
                        JsonNode.class,
                        none -> schema()),
                new Route<>(
                        GET,
                        "/api/project",
                        "list",
                        "The methodologies, data folders and ledgers",
                        Nothing.class,
                        Catalogue.class,
                        none -> Catalogue.of(project)),
                new Route<>(
                        GET,
                        "/api/methodology",
                        "open",
                        "A methodology's text",
                        MethodologyFiles.Name.class,
                        MethodologyFiles.Text.class,
                        name -> files.open(name.path())),
                new Route<>(
                        PUT,
                        "/api/methodology",
                        "save",
                        "Save a methodology, unless it has changed on disk",
                        MethodologyFiles.Text.class,
                        MethodologyFiles.Text.class,
                        files::save),
                new Route<>(
                        POST,
                        "/api/rules",
                        "rules",
                        "The Drools that a methodology becomes, without running any of it",
                        Draft.Request.class,
                        DroolsFiles.class,
                        asked -> DroolsFiles.of(Draft.of(files, asked))),
                new Route<>(
                        POST,
                        "/api/validate",
                        "validate",
                        "Every problem in a methodology",
                        Draft.Request.class,
                        Validation.class,
                        asked -> Validation.of(Draft.of(files, asked), project)));
    }

    private List<Route<?, ?>> working() {
        return List.of(
                new Route<>(POST, "/api/runs", "run", "Start a run", Runs.Request.class, Job.Status.class, runs::start),
                new Route<>(
                        POST,
                        "/api/tests",
                        "test",
                        "Start the scenarios that name a methodology",
                        Draft.Request.class,
                        Job.Status.class,
                        proofs::start),
                new Route<>(
                        GET,
                        "/api/jobs/{id}",
                        "progress",
                        "How far a run or a test has come",
                        Jobs.Query.class,
                        Job.Status.class,
                        jobs::status),
                new Route<>(
                        DELETE,
                        "/api/jobs/{id}",
                        "cancel",
                        "Cancel a run or a test",
                        Jobs.Id.class,
                        Job.Status.class,
                        jobs::cancel),
                new Route<>(
                        GET,
                        "/api/tests/{id}",
                        "testResult",
                        "Each rule's scenarios, passed or failed",
                        Jobs.Id.class,
                        Proofs.Proof.class,
                        proofs::result));
    }

    private List<Route<?, ?>> results() {
        return List.of(
                new Route<>(
                        GET,
                        "/api/runs/{id}",
                        "runResult",
                        "A run's summary and charts, and the effect of the edit",
                        Jobs.Id.class,
                        RunView.class,
                        runs::view),
                new Route<>(
                        GET,
                        "/api/runs/{id}/levels",
                        "levels",
                        "Its levels, in full",
                        Runs.LevelQuery.class,
                        Levels.class,
                        runs::levels),
                new Route<>(
                        GET,
                        "/api/runs/{id}/rebalancing",
                        "rebalancing",
                        "A rebalancing's funnel, caps and statistics",
                        Runs.RebalancingQuery.class,
                        Runs.RebalancingView.class,
                        runs::rebalancing),
                new Route<>(
                        GET,
                        "/api/runs/{id}/bonds",
                        "bonds",
                        "Search a rebalancing's bonds, in or out",
                        BondTable.Query.class,
                        BondTable.Page.class,
                        runs::bonds),
                new Route<>(
                        GET,
                        "/api/runs/{id}/moves",
                        "moves",
                        "The bonds that enter or leave with the edit",
                        Runs.MoveQuery.class,
                        Runs.Moves.class,
                        runs::moves),
                new Route<>(
                        GET,
                        "/api/runs/{id}/explain-bond",
                        "explainBond",
                        "Why a bond is in or out",
                        Runs.BondQuery.class,
                        BondExplanation.class,
                        runs::explainBond),
                new Route<>(
                        GET,
                        "/api/runs/{id}/explain-day",
                        "explainDay",
                        "How a day's levels came about",
                        Runs.DayQuery.class,
                        Runs.Day.class,
                        runs::explainDay));
    }

    private List<Route<?, ?>> ledgers() {
        Published published = new Published(project);
        return List.of(
                new Route<>(
                        GET,
                        "/api/ledger/runs",
                        "ledgerRuns",
                        "Who published or restated, when and why",
                        Published.Name.class,
                        Published.Runs.class,
                        published::runs),
                new Route<>(
                        GET,
                        "/api/ledger/restatements",
                        "ledgerRestatements",
                        "Each level that has been restated",
                        Published.Name.class,
                        Published.Restatements.class,
                        published::restatements),
                new Route<>(
                        GET,
                        "/api/ledger/levels",
                        "ledgerLevels",
                        "Published levels",
                        Published.LevelQuery.class,
                        Levels.class,
                        published::levels),
                new Route<>(
                        GET,
                        "/api/ledger/constituents",
                        "ledgerConstituents",
                        "Published constituents",
                        Published.ConstituentQuery.class,
                        Published.Constituents.class,
                        published::constituents));
    }

    private static JsonNode schema() {
        Path file = Shipped.folder("methodologies").resolve("methodology.schema.json");
        try {
            return new ObjectMapper().readTree(Files.readString(file));
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        }
    }
}
