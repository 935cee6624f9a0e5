package org.phasebench.ui.tree;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.phasebench.model.Container;
import org.phasebench.model.Project;
import org.phasebench.ui.session.OpenProject;
import org.phasebench.ui.session.OpenProjects;
import org.phasebench.ui.study.StudyItems;

/** The shape of the tree: cases before folders, as in the report, and then a project's studies. */
final class ProjectContent implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return ((OpenProjects) input).all().stream().map(OpenProject::model).toArray();
    }

    @Override
    public Object[] getChildren(Object element) {
        return element instanceof Container container
                ? Stream.concat(
                                container.getCases().stream(),
                                Stream.concat(
                                        container.getFolders().stream(),
                                        element instanceof Project project ? StudyItems.of(project) : Stream.empty()))
                        .toArray()
                : new Object[0];
    }

    @Override
    public Object getParent(Object element) {
        return element instanceof EObject part ? part.eContainer() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return getChildren(element).length > 0;
    }
}
