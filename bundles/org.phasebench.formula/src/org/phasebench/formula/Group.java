package org.phasebench.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The names that one object offers, such as {@code film.density}. Only those that a formula uses are read. */
final class Group<T> {
    private record Reading<T>(Member<T> member, Symbol symbol) {}

    private final String prefix;
    private final List<Member<T>> members;
    private final List<Reading<T>> readings = new ArrayList<>();

    Group(String prefix, List<Member<T>> members) {
        this.prefix = prefix;
        this.members = members;
    }

    List<String> names() {
        return members.stream().map(member -> prefix + member.name()).toList();
    }

    Optional<Symbol> find(String name, Names names) {
        if (!name.startsWith(prefix)) {
            return Optional.empty();
        }
        for (Reading<T> reading : readings) {
            if (reading.symbol().name().equals(name)) {
                return Optional.of(reading.symbol());
            }
        }
        for (Member<T> member : members) {
            if (member.name().equals(name.substring(prefix.length()))) {
                readings.add(new Reading<>(member, names.allocate(name, member.type(), null, null)));
                return Optional.of(readings.getLast().symbol());
            }
        }
        return Optional.empty();
    }

    boolean isUsed() {
        return !readings.isEmpty();
    }

    /** @param owner null makes every name blank */
    void fill(T owner, Frame frame) {
        for (int i = 0; i < readings.size(); i++) {
            Reading<T> reading = readings.get(i);
            frame.slots()[reading.symbol().slot()] = reading.member().read(owner);
        }
    }
}
