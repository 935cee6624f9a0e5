package org.phasebench.condensation.condenser;

import java.util.List;
import org.phasebench.api.Context;
import org.phasebench.api.Limit;
import org.phasebench.api.Method;

/** A law for the overall coefficient of a steam condenser. Rating and sizing each make a method of it. */
interface OverallLaw {
    static List<OverallLaw> all() {
        return List.of(new BermanLaw(), new HeiLaw(), new SeriesLaw());
    }

    Method.Builder description();

    /** The limits on inputs that only a rating has. */
    default List<Limit> ratingRange() {
        return List.of();
    }

    /** On the outer surface. It is also asked at the trial temperatures of a rating. */
    double coefficient(Duty duty);

    /** Notes the steps of the answer. */
    void explain(Duty duty, Context context);
}
