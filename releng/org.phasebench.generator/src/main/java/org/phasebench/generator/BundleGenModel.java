package org.phasebench.generator;

import java.util.List;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.impl.GenModelImpl;
import org.eclipse.emf.codegen.ecore.genmodel.impl.GenPackageImpl;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/** The generator settings that all bundles share. With no plug-in id, EMF writes Java and nothing else. */
final class BundleGenModel extends GenModelImpl {
    private final String javaPackage;

    BundleGenModel(EPackage ePackage, String javaPackage, String directory) {
        this.javaPackage = javaPackage;
        initialize(List.of(ePackage));
        setModelName(ePackage.getName());
        setModelDirectory(directory);
        setComplianceLevel(GenJDKLevel.JDK210_LITERAL);
        setRootExtendsClass(MinimalEObjectImpl.Container.class.getName());
        setImportOrganizing(true);
        setCanGenerate(true);

        GenPackage genPackage = getGenPackages().getFirst();
        genPackage.setPrefix(capName(ePackage.getName()));
        genPackage.setAdapterFactory(false);
        // For a large model EMF would otherwise parse a file at every start, and drop the Literals interface.
        genPackage.setLoadInitialization(false);
        genPackage.setLiteralsInterface(true);
    }

    @Override
    public GenPackage createGenPackage() {
        return new GenPackageImpl() {
            // EMF would end the Java package with the EPackage's name.
            @Override
            public String getQualifiedPackageName() {
                return javaPackage;
            }

            @Override
            public boolean hasConstraints() {
                return false;
            }
        };
    }
}
