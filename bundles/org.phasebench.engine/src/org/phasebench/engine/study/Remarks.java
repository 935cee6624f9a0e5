package org.phasebench.engine.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** A label begins with a capital and may hold spaces, so within a sentence it is quoted. */
    static String inSentence(String name, String called) {
        return called.equals(name) ? name : "'" + called + "'";
    }

    /** Each sentence once, after the methods that it holds for, unless it holds for all. */
    static List<Message> byMethod(List<Variant> variants, IntFunction<Optional<Message>> sentenceOf) {
        Map<Message, List<Variant>> methods = new LinkedHashMap<>();
        for (int i = 0; i < variants.size(); i++) {
            Variant variant = variants.get(i);
            sentenceOf
                    .apply(i)
                    .ifPresent(text -> methods.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(variant));
        }
        List<Message> all = new ArrayList<>();
        methods.forEach((text, some) ->
                all.add(some.size() == variants.size() ? text : Message.of("{}: {}", list(some), text)));
        return all;
    }

    private static String list(List<Variant> variants) {
        List<String> names = variants.stream().map(Variant::called).toList();
        return String.join(names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ", names);
    }
}
