package dev.indexwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one command did. */
public record Cli(int exit, String out, String err) {

    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    public Cli succeeded() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    /** Refused as bad input, with these words and no stack trace. */
    public void refused(String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
        assertThat(exit).as(err).isEqualTo(2);
    }
}
