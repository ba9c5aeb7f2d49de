package dev.indexwright.time;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A value through time. The versions are in order and leave no gap. */
public record Dated<T>(List<Version<T>> versions) {

    /** The value over one span. */
    public record Version<T>(Validity validity, T value) {}

    public Dated {
        versions = List.copyOf(versions);
    }

    public T on(LocalDate date) {
        for (Version<T> version : versions) {
            if (version.validity().governs(date)) {
                return version.value();
            }
        }
        throw new IllegalStateException("no version governs " + date);
    }

    public T latest() {
        return versions.get(versions.size() - 1).value();
    }

    public List<T> all() {
        return versions.stream().map(Version::value).toList();
    }

    public <R> Dated<R> map(Function<T, R> mapper) {
        return new Dated<>(versions.stream()
                .map(v -> new Version<>(v.validity(), mapper.apply(v.value())))
                .toList());
    }

    /** With another value that has the same versions, as all that are read from one document's editions do. */
    public <U, R> Dated<R> zip(Dated<U> other, BiFunction<T, U, R> combiner) {
        return new Dated<>(versions.stream()
                .map(v -> new Version<>(
                        v.validity(),
                        combiner.apply(v.value(), other.on(v.validity().until()))))
                .toList());
    }
}
