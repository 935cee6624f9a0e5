package org.phasebench.engine.project;

import org.phasebench.model.Parameter;

/** A {@link Parameter} that cannot change. */
record ParameterText(String id, SettingText setting, String kind) {
    static ParameterText of(Parameter parameter) {
        return new ParameterText(parameter.getId(), SettingText.of(parameter), parameter.getKind());
    }

    String name() {
        return setting.name();
    }

    String typed() {
        return setting.link().isPresent() ? "" : setting.value();
    }
}
