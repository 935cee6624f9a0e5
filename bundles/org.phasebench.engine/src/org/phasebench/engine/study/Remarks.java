package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.phasebench.api.Message;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Status;

/** Wording that several studies share. */
final class Remarks {
    private Remarks() {}

    static Message of(Notice notice) {
        return notice.level() == Notice.Level.INVALID && !notice.input().isEmpty()
                ? Message.of("{}: {}", notice.input(), notice.message())
                : notice.message();
    }

    static String status(Reading reading) {
        String status = reading.status().id().replace('-', ' ');
        if (reading.unsafeForDesign()) {
            return reading.status() == Status.OK ? "not for design" : "not for design, " + status;
        }
        return status;
    }

    /** Each sentence once, after the methods that it holds for. */
    static String byMethod(List<Variant> variants, IntFunction<Optional<String>> sentenceOf) {
        Map<String, List<String>> methods = new LinkedHashMap<>();
        for (int i = 0; i < variants.size(); i++) {
            String id = variants.get(i).id();
            sentenceOf
                    .apply(i)
                    .ifPresent(text -> methods.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(id));
        }
        StringJoiner all = new StringJoiner(" ");
        methods.forEach(
                (text, ids) -> all.add(ids.size() == variants.size() ? text : String.join(", ", ids) + ": " + text));
        return all.toString();
    }
}
