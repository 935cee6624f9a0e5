package org.phasebench.engine.table;

import java.util.List;
import org.phasebench.api.Message;
import org.phasebench.engine.Inputs;
import org.phasebench.units.UnitSet;

/**
 * A row read as a case. A cell that cannot be read is among the faults of its inputs.
 *
 * @param remarks one for each empty cell that took a default
 */
public record CaseRow(Row row, Inputs inputs, List<Message> remarks) {
    public List<String> remarks(UnitSet units) {
        return remarks.stream().map(remark -> remark.format(units::format)).toList();
    }
}
