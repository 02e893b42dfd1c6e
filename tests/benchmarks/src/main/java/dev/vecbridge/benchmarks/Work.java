package dev.vecbridge.benchmarks;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The forms of one piece of work, measured in one run. */
record Work(String name, List<Measurement> forms) {
    static List<Work> of(List<Measurement> measurements) {
        Map<String, List<Measurement>> groups = measurements.stream()
                .collect(Collectors.groupingBy(Measurement::work, LinkedHashMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> new Work(group.getKey(), group.getValue()))
                .toList();
    }

    /** Returns the name without its package. */
    String shortName() {
        return name.substring(name.indexOf('.') + 1);
    }

    Optional<Measurement> form(String form) {
        return forms.stream().filter(measured -> measured.form().equals(form)).findFirst();
    }

    /** Returns the fastest form of each other library. */
    Collection<Measurement> peers() {
        Map<String, Measurement> fastest = new TreeMap<>();
        forms.stream()
                .filter(form -> !form.isOurs())
                .forEach(form ->
                        fastest.merge(form.library(), form, (a, b) -> a.nanoseconds() <= b.nanoseconds() ? a : b));
        return fastest.values();
    }

    /** Returns how many times as fast one form is as the fastest that matches a pattern, if both were measured. */
    OptionalDouble speedUp(String ours, String peer) {
        return speedUp(ours, peer, Double.POSITIVE_INFINITY);
    }

    /** As {@link #speedUp}, but only if both times are certain enough for the manual. */
    OptionalDouble publishedSpeedUp(String ours, String peer) {
        return speedUp(ours, peer, Measurement.GREATEST_PUBLISHED_ERROR);
    }

    private OptionalDouble speedUp(String ours, String peer, double greatestError) {
        Optional<Measurement> fastest = forms.stream()
                .filter(form -> form.form().matches(peer))
                .min(Comparator.comparingDouble(Measurement::nanoseconds));
        return form(ours).stream()
                .flatMapToDouble(own -> fastest.stream()
                        .filter(other -> greatestError == Double.POSITIVE_INFINITY
                                || Math.max(own.relativeError(), other.relativeError()) <= greatestError)
                        .mapToDouble(other -> other.nanoseconds() / own.nanoseconds()))
                .findFirst();
    }
}
