package org.phasebench.ui.editor.inputs;

import org.eclipse.jface.fieldassist.ComboContentAdapter;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.phasebench.ui.widgets.Look;

/** Proposes entries while a word is typed. Tab takes a proposal that is the only one, and goes on to the next field. */
final class Completion extends ContentProposalAdapter {
    Completion(Combo combo, IContentProposalProvider proposals) {
        super(combo, new ComboContentAdapter(), proposals, null, null);
        setPopupSize(new Point(Look.characters(36), Look.characters(18)));
        setProposalAcceptanceStyle(PROPOSAL_REPLACE);
        combo.addListener(SWT.Traverse, event -> {
            IContentProposal[] found = proposals.getProposals(combo.getText(), 0);
            // JFace's own listener has run by now, and has kept the key for its list.
            if (event.keyCode == SWT.TAB && found.length == 1) {
                closeProposalPopup();
                combo.setText(found[0].getContent());
                event.detail = event.stateMask == SWT.SHIFT ? SWT.TRAVERSE_TAB_PREVIOUS : SWT.TRAVERSE_TAB_NEXT;
                event.doit = true;
            }
        });
    }
}
