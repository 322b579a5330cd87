package io.github.rangereducer.processor.cli;

import io.github.rangereducer.processor.certify.Design;
import io.github.rangereducer.processor.spec.Version;
import io.github.rangereducer.processor.trig.contract.Trig;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A design's attributes and figures as one JSON object. */
final class CertificateJson {
    /** The accessors of {@code Certificate} that claim nothing of some designs, and are then infinite. */
    private static final List<String> OPTIONAL_BOUNDS = List.of(
            "trigUlps",
            "fastTrigError",
            "trigRelativeError",
            "wideAbsoluteError",
            "wideStepError",
            "divisionError",
            "fastInverseError");

    private CertificateJson() {}

    static String of(Design design, boolean standalone) {
        Map<String, Object> entries = new LinkedHashMap<>();
        entries.put("version", Version.CURRENT);
        design.spec().attributes().forEach((attribute, value) -> entries.put(attribute.sourceName(), value));
        entries.put("standalone", standalone);
        entries.put("trig", design.spec().wanted().hasAny(Trig.NAMES));
        entries.put("wide", !design.spec().wanted().wide().isEmpty());
        entries.putAll(design.figures());
        OPTIONAL_BOUNDS.forEach(accessor -> entries.putIfAbsent(accessor, Double.POSITIVE_INFINITY));

        StringJoiner object = new StringJoiner(",\n", "{\n", "\n}\n");
        entries.forEach((key, value) -> object.add("  " + string(key) + ": " + value(value)));
        return object.toString();
    }

    /** JSON has no infinity. A null would compare as less than any limit in JavaScript and jq, so it is a string. */
    private static String value(Object value) {
        boolean isLiteral =
                value instanceof Boolean || (value instanceof Number number && Double.isFinite(number.doubleValue()));
        return isLiteral ? value.toString() : string(value.toString());
    }

    /** Names, numbers and a period's canonical spelling have nothing to escape. */
    private static String string(String text) {
        return '"' + text + '"';
    }
}
