package dev.indexwright.web.http;

import io.javalin.http.HttpStatus;

/** A request that will not be carried out, with the status that says why. */
public final class Refusal extends RuntimeException {

    private final HttpStatus status;

    public Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    public HttpStatus status() {
        return status;
    }
}
