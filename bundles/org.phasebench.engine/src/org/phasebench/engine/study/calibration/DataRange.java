package org.phasebench.engine.study.calibration;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Form;
import org.phasebench.api.Interval;
import org.phasebench.api.Limit;
import org.phasebench.engine.MethodEntry;
import org.phasebench.model.Extent;
import org.phasebench.model.ProjectFactory;
import org.phasebench.units.Numbers;

/** What some measurements cover of each input. */
public record DataRange(List<Cover> covers) {
    private static final String SEPARATOR = ";";

    /**
     * @param span empty for words
     * @param required whether it may be blank, but was given in every row
     */
    public record Cover(String input, Optional<Interval> span, List<String> words, boolean required) {}

    public DataRange {
        covers = List.copyOf(covers);
    }

    /**
     * Inputs that have no bearing on the method in these rows are left free. So is one with the name of the fitted
     * output, since a limit on it would be taken for one on that output.
     */
    public static DataRange of(MethodEntry method, Field output, List<EObject> rows) {
        Form<EObject> form = method.task().definition().inputs();
        List<Cover> covers = new ArrayList<>();
        for (Field field : form.fields()) {
            List<EObject> bearing =
                    rows.stream().filter(row -> matters(form, field, row)).toList();
            boolean read = field.readBy().isEmpty()
                    || field.readBy().contains(method.id())
                    || method.origin().inHouse();
            if (read && !bearing.isEmpty() && !field.name().equals(output.name())) {
                covers.add(cover(field, bearing));
            }
        }
        return new DataRange(covers);
    }

    private static boolean matters(Form<EObject> form, Field field, EObject row) {
        return field.condition()
                .map(when -> when.words().isEmpty()
                        ? form.field(when.input()).isSet(row)
                        : when.words().contains(form.field(when.input()).word(row)))
                .orElse(true);
    }

    private static Cover cover(Field field, List<EObject> rows) {
        DoubleSummaryStatistics given =
                rows.stream().filter(field::isSet).mapToDouble(field::number).summaryStatistics();
        if (!field.isNumeric() || given.getCount() == 0) {
            return new Cover(
                    field.name(),
                    Optional.empty(),
                    rows.stream().map(field::word).distinct().sorted().toList(),
                    false);
        }
        boolean required = field.isOptional() && field.either().isEmpty() && given.getCount() == rows.size();
        return new Cover(
                field.name(), Optional.of(Interval.between(given.getMin(), given.getMax())), List.of(), required);
    }

    /** @throws NumberFormatException if a span is not two numbers */
    static DataRange read(List<Extent> extents) {
        return new DataRange(extents.stream()
                .map(each -> each.getWords().isEmpty()
                        ? new Cover(
                                each.getName(),
                                Optional.of(Interval.between(
                                        Double.parseDouble(each.getMin()), Double.parseDouble(each.getMax()))),
                                List.of(),
                                each.isRequired())
                        : new Cover(
                                each.getName(),
                                Optional.empty(),
                                List.of(each.getWords().split(SEPARATOR)),
                                false))
                .toList());
    }

    List<Extent> toModel() {
        List<Extent> extents = new ArrayList<>();
        for (Cover cover : covers) {
            Extent extent = ProjectFactory.eINSTANCE.createExtent();
            extent.setName(cover.input());
            cover.span().ifPresent(span -> {
                extent.setMin(Numbers.shortest(span.min()));
                extent.setMax(Numbers.shortest(span.max()));
            });
            extent.setWords(String.join(SEPARATOR, cover.words()));
            extent.setRequired(cover.required());
            extents.add(extent);
        }
        return extents;
    }

    List<Limit> limits() {
        List<Limit> limits = new ArrayList<>();
        for (Cover cover : covers) {
            limits.add(cover.span()
                    .map(span -> Limit.between(cover.input(), span.min(), span.max()))
                    .orElseGet(() -> Limit.oneOf(cover.input(), cover.words().toArray(String[]::new))));
            if (cover.required()) {
                limits.add(Limit.oneOf(cover.input(), "a given value").when(Limit.oneOf(cover.input(), Field.NONE)));
            }
        }
        return limits;
    }
}
