package org.phasebench.engine.study;

import java.util.List;
import org.phasebench.api.Message;
import org.phasebench.api.chart.Plot;
import org.phasebench.engine.Notice;
import org.phasebench.units.UnitSet;

/** What a study comes to, in the forms that the workbench, the command line and the report all show. */
public interface StudyResult {

    record TitledPlot(String title, Plot plot) {}

    List<StudyTable> tables(UnitSet units);

    default List<TitledPlot> plots() {
        return List.of();
    }

    /** Sentences that must be shown with the tables. */
    List<Message> notes();

    /** Whether it has no answer at all. */
    boolean hasFailed();

    /** A saved study that cannot be run as the project now stands. */
    record Unusable(Notice reason) implements StudyResult {
        @Override
        public List<StudyTable> tables(UnitSet units) {
            return List.of();
        }

        @Override
        public List<Message> notes() {
            return List.of(Remarks.of(reason));
        }

        @Override
        public boolean hasFailed() {
            return true;
        }
    }
}
