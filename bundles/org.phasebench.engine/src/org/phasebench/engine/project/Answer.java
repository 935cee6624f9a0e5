package org.phasebench.engine.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.phasebench.api.Message;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Outcome;
import org.phasebench.engine.Status;

/** @param own the method's outcome as if every input had been typed */
record Answer(CaseInputs inputs, Outcome own) implements Cell {
    /** With what the links pass down: a result is no better than those that it rests on. */
    Outcome outcome() {
        if (inputs.inherited().isEmpty()) {
            return own;
        }
        List<Notice> notices = new ArrayList<>(own.notices());
        for (CaseInputs.Inherited each : inputs.inherited()) {
            if (each.isFailure()) {
                notices.removeIf(notice ->
                        notice.level() == Notice.Level.INVALID && notice.input().equals(each.input()));
            }
        }
        notices.addAll(inputs.notices(own));
        notices.sort(Comparator.comparing(Notice::level));
        Status status = own.status();
        if (status == Status.INVALID && notices.get(0).level() != Notice.Level.INVALID) {
            status = Status.NO_RESULT;
        } else if (status == Status.OK && inherits(Cause.Type.OUT_OF_RANGE)) {
            status = Status.OUT_OF_RANGE;
        }
        boolean unsafe = own.unsafeForDesign() || inherits(Cause.Type.UNSAFE_FOR_DESIGN);
        return new Outcome(
                own.method(), status, unsafe, own.outputs(), List.copyOf(notices), own.working(), own.origins());
    }

    private boolean inherits(Cause.Type type) {
        return inputs.inherited().stream().anyMatch(each -> each.cause().type() == type);
    }

    /** Why there are no numbers, or else why they are doubtful, traced to where it began. */
    List<Cause> causes(String caseId, String caseName) {
        if (!own.status().hasNumbers()) {
            return List.of(failure(caseId, caseName));
        }
        List<Cause> doubts = new ArrayList<>();
        inputs.inherited().forEach(each -> doubts.add(each.cause()));
        if (own.status() == Status.OUT_OF_RANGE) {
            Message reason = own.notices().isEmpty()
                    ? nameOfMethod()
                    : own.notices().get(0).message();
            doubts.add(new Cause(Cause.Type.OUT_OF_RANGE, caseId, caseName, "", reason));
        }
        if (own.unsafeForDesign()) {
            doubts.add(new Cause(Cause.Type.UNSAFE_FOR_DESIGN, caseId, caseName, "", nameOfMethod()));
        }
        for (Message override : inputs.inputs().overrides()) {
            doubts.add(new Cause(Cause.Type.OVERRIDDEN, caseId, caseName, "", override));
        }
        return doubts.isEmpty() ? List.of() : Cause.merge(List.of(doubts.get(0)), doubts);
    }

    private Message nameOfMethod() {
        return Message.of("Its method is {}.", own.method().id());
    }

    private Cause failure(String caseId, String caseName) {
        for (CaseInputs.Inherited each : inputs.inherited()) {
            if (each.isFailure()) {
                return each.cause();
            }
        }
        Notice reason = own.notices().get(0);
        Cause.Type type = own.status() == Status.INVALID ? Cause.Type.INVALID : Cause.Type.NO_RESULT;
        return new Cause(type, caseId, caseName, reason.input(), reason.message());
    }
}
