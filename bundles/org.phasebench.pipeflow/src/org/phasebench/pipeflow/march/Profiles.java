package org.phasebench.pipeflow.march;

import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Context;
import org.phasebench.api.Kind;
import org.phasebench.api.Variable;
import org.phasebench.api.chart.Axis;
import org.phasebench.api.chart.Chart;
import org.phasebench.api.chart.Profile;

/** The profiles along a marched tube, and their charts. */
public final class Profiles {
    private static final Variable PRESSURE = new Variable("p", "Pressure", Kind.PRESSURE);
    private static final Variable QUALITY = Variable.number("x", "Equilibrium quality");
    private static final Variable VOID = Variable.number("α", "Void fraction");
    private static final Axis POSITION = Axis.of("Distance from the inlet", Kind.LENGTH);

    private Profiles() {}

    static void trace(Node node, Context context) {
        context.trace(PRESSURE, node.position(), node.pressure());
        context.trace(QUALITY, node.position(), node.quality());
        context.trace(VOID, node.position(), node.voidFraction());
    }

    public static <I extends EObject, O extends EObject> Chart<I, O> pressure(String tube) {
        return Profile.ofEachMethod("Pressure along the " + tube, POSITION, PRESSURE);
    }

    public static <I extends EObject, O extends EObject> Chart<I, O> quality(String tube) {
        return Profile.ofEachMethod("Quality along the " + tube, POSITION, QUALITY);
    }

    public static <I extends EObject, O extends EObject> Chart<I, O> voidFraction(String tube) {
        return Profile.ofEachMethod("Void fraction along the " + tube, POSITION, VOID);
    }
}
