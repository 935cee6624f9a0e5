package org.phasebench.ui.session;

import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.validation.BundledData;
import org.phasebench.io.table.TableReader;
import org.phasebench.units.UnitSet;

/** What every project is calculated with and shown in. Ask each time, since both change. For the UI thread. */
public final class Environment {
    public static final String BUNDLE = "org.phasebench.ui";

    private static final String UNITS = "units";
    private static final Environment INSTANCE = new Environment();

    private final Listeners unitListeners = new Listeners();
    private Catalogue catalogue = Catalogue.builtIn();
    private BundledData measurements = new BundledData(TableReader::bundled);
    private UnitSet units = UnitSet.find(preferences().get(UNITS, "")).orElse(UnitSet.METRIC);
    private boolean unitsSwitched;

    private Environment() {}

    public static Environment get() {
        return INSTANCE;
    }

    public static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(BUNDLE);
    }

    /** The folder that holds the examples and the manual. */
    public static Path installation() {
        return Path.of(System.getProperty("phasebench.install", "")).toAbsolutePath();
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** Calculates every open project again; editors rebuild themselves when the results arrive. */
    public void setCatalogue(Catalogue reloaded) {
        catalogue = reloaded;
        measurements = new BundledData(TableReader::bundled);
        OpenProjects.get().all().forEach(OpenProject::recalculate);
    }

    /** Those of the current catalogue. */
    public BundledData measurements() {
        return measurements;
    }

    public UnitSet units() {
        return units;
    }

    /** Until the user picks a set, inputs are shown in the units that they were typed in. */
    public boolean wereUnitsSwitched() {
        return unitsSwitched;
    }

    public void setUnits(UnitSet chosen) {
        units = chosen;
        unitsSwitched = true;
        unitListeners.tell();
        preferences().put(UNITS, chosen.id());
        try {
            preferences().flush();
        } catch (BackingStoreException e) {
            ILog.of(Environment.class).warn("The unit set could not be kept for the next start", e);
        }
    }

    public Listeners onUnits() {
        return unitListeners;
    }
}
