package dev.indexwright.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.Stream;

/** Lets in only the user who started the server. Any web site that they visit can make their browser call a local port. */
public final class Guard {

    public static final String LOOPBACK = "127.0.0.1";

    private static final int TOKEN_BYTES = 24;
    private static final int DEFAULT_PORT = 80;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String token;

    public Guard() {
        byte[] bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        this.token = HexFormat.of().formatHex(bytes);
    }

    public String token() {
        return token;
    }

    /** For every request. The Host check stops a site whose own name has been pointed at this machine. */
    void checkCaller(Context request) {
        request.header(
                        "Content-Security-Policy",
                        "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = Objects.requireNonNullElse(request.header("Host"), "");
        int port = request.req().getLocalPort();
        if (Stream.of(LOOPBACK, "localhost")
                .noneMatch(name -> host.equalsIgnoreCase(name + ":" + port)
                        || (port == DEFAULT_PORT && host.equalsIgnoreCase(name)))) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN, "the Host header must be " + LOOPBACK + ":" + port + " or localhost:" + port);
        }
        String origin = request.header("Origin");
        if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
            throw new Refusal(HttpStatus.FORBIDDEN, "requests from other sites are refused");
        }
    }

    /** A header, and not a cookie, which the browser would also send to every other local port. */
    void checkToken(Context request) {
        String given = Objects.requireNonNullElse(request.header("Authorization"), "");
        if (!MessageDigest.isEqual(
                ("Bearer " + token).getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
            request.header("WWW-Authenticate", "Bearer");
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED, "send the token that 'serve' printed, as 'Authorization: Bearer TOKEN'");
        }
    }
}
