package org.phasebench.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phasebench.ui.Driver.all;
import static org.phasebench.ui.Driver.await;
import static org.phasebench.ui.Driver.get;
import static org.phasebench.ui.Driver.run;

import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.phasebench.engine.project.Entry;
import org.phasebench.ui.settings.CriteriaPane;
import org.phasebench.ui.widgets.Look;

@ExtendWith(Driver.class)
class InputFormTest {
    @Test
    void theInputInUseStaysInSightWhenNotesAppearAboveIt() {
        Job job = Job.open("boiler-drum");
        CaseDriver loop = job.edit("Loop");
        loop.awaitNote("areaRatio", "0.4178");
        Control field = get(() -> loop.row("frictionMethod").control());
        ScrolledComposite scroller = get(() ->
                all(loop.editor().form().orElseThrow(), ScrolledComposite.class).getFirst());
        run(() -> {
            loop.row("frictionMethod").focus();
            scroller.setOrigin(0, field.getLocation().y + field.getSize().y - scroller.getClientArea().height);
        });
        job.set("Loop", "roughness", Entry.typed("rough"));
        loop.awaitNote("roughness", "rough");
        Rectangle place = get(field::getBounds);
        int lowestInSight = get(() -> scroller.getOrigin().y + scroller.getClientArea().height);
        assertTrue(place.y + place.height <= lowestInSight, place + " is below " + lowestInSight);
    }

    @Test
    void aLongCriterionIsNotCutShort() {
        CaseDriver spectrum = Job.open("deaerator").edit("Drop spectrum");
        spectrum.result();
        Table table = get(() -> all(spectrum.editor().getSite().getShell(), CriteriaPane.class)
                .getFirst()
                .table());
        await("the criterion is listed", () -> table.getItemCount() > 0);
        assertTrue(get(() -> table.getItem(0).getTextBounds(0).width
                >= Look.width(table.getItem(0).getText(0))));
    }
}
