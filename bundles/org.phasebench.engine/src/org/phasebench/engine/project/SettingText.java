package org.phasebench.engine.project;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.phasebench.engine.FieldValues;
import org.phasebench.model.Link;
import org.phasebench.model.Setting;

/** A {@link Setting} that cannot change. */
record SettingText(String name, String value, Optional<LinkText> link) {
    /** @param sources the id of the case that each name in brackets stands for */
    record LinkText(String expression, boolean iterate, String start, Map<String, String> sources) {
        static LinkText of(Link link) {
            Map<String, String> sources = HashMap.newHashMap(link.getSources().size());
            link.getSources().forEach(source -> sources.put(source.getName(), source.getCaseId()));
            return new LinkText(link.getExpression(), link.isIterate(), link.getStart(), sources);
        }
    }

    static SettingText of(Setting setting) {
        return new SettingText(
                setting.getName(),
                setting.getValue(),
                Optional.ofNullable(setting.getLink()).map(LinkText::of));
    }

    static SettingText typed(String name, String value) {
        return new SettingText(name, value, Optional.empty());
    }

    boolean isBlank() {
        return link.isEmpty() && FieldValues.isBlank(value);
    }
}
