package org.phasebench.pipeflow.march;

import java.util.function.Function;
import org.phasebench.api.Formula;
import org.phasebench.api.Method;
import org.phasebench.api.Provenance;
import org.phasebench.pipeflow.flow.BeggsBrill;
import org.phasebench.pipeflow.model.PairInputs;

/** The seven methods that the tube, the loop and the air lift each have. */
public enum Pairing {
    STEINER(
            "steiner-muller-steinhagen-heck",
            "Steiner with Müller-Steinhagen-Heck",
            "Steiner 1993 and Müller-Steinhagen and Heck 1986",
            in -> new Pair("steiner", "muller-steinhagen-heck")),
    ROUHANI(
            "rouhani-friedel",
            "Rouhani with Friedel",
            "Rouhani and Axelsson 1970 and Friedel 1979",
            in -> new Pair("rouhani", "friedel")),
    LOCKHART(
            "lockhart-martinelli",
            "Lockhart-Martinelli",
            "Lockhart and Martinelli 1949",
            in -> new Pair("lockhart-martinelli", "lockhart-martinelli")),
    BEGGS(BeggsBrill.ID, "Beggs-Brill", "Beggs and Brill 1973", in -> new Pair(BeggsBrill.ID, BeggsBrill.ID)),
    HOMOGENEOUS(
            "homogeneous",
            "Homogeneous",
            "the model of flow with no slip",
            in -> new Pair("homogeneous", "homogeneous")),
    KUTATELADZE(
            "kutateladze",
            "Kutateladze",
            "their emulsion model and eq. 6-43",
            in -> new Pair("kutateladze-emulsion", "kutateladze")),
    CUSTOM(
            "custom",
            "Custom pair",
            "the methods that the case names",
            in -> new Pair(in.getVoidMethod(), in.getFrictionMethod()));

    private final String id;
    private final String label;
    private final String authors;
    private final Function<PairInputs, Pair> pair;

    Pairing(String id, String label, String authors, Function<PairInputs, Pair> pair) {
        this.id = id;
        this.label = label;
        this.authors = authors;
        this.pair = pair;
    }

    /** @param balance the source of the apparatus's own equations */
    public Method.Builder describe(String balance, Provenance provenance, String equations) {
        return Method.named(id, label)
                .source(balance + "; void and friction by " + authors, provenance)
                .equations(equations)
                .equations("""
                        p_b + M_b = p_a + M_a − (z_b − z_a) (F_a + W_a + F_b + W_b)/2 -- each step, solved for the p_b nearest p_a
                        W = ρ_m g sin θ
                        ρ_m = ρ_l − α Δρ
                        M = G^2 (x^2/(ρ_g α) + (1 − x)^2/(ρ_l (1 − α))) -- but G j in one phase, and with the void of Beggs and Brill
                        """)
                .equations("-- At each node, α and F are by " + authors + ".")
                .rangeNote("In range where both its void method and its friction method are, all along the tube. A "
                        + "stretch where boiling begins or ends, with α up to 0.1, is not judged.");
    }

    public <I extends PairInputs, O> Formula<I, O> in(Pair.Apparatus<I, O> apparatus) {
        return (in, out, context) -> apparatus.calculate(in, out, pair.apply(in), context);
    }
}
