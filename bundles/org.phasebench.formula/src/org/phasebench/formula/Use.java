package org.phasebench.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.api.Fluid;
import org.phasebench.api.InvalidInput;
import org.phasebench.api.NoResult;
import org.phasebench.api.Part;
import org.phasebench.engine.Catalogue;
import org.phasebench.engine.TaskEntry;
import org.phasebench.units.expression.Expression;
import org.phasebench.units.expression.Type;

/** {@code use: METHOD [of TASK] [as NAME] [with INPUT = VALUE; ...]}: the outputs of another method. */
final class Use implements Step {
    private static final Pattern WITH = Piece.word("with");
    private static final Pattern OF = Piece.word("of");

    private final Piece method;
    private final String methodId;
    /** The input that names the method, or null if the file does. */
    private final Field chooser;

    private final TaskEntry target;
    private final List<BiConsumer<Frame, EObject>> settings = new ArrayList<>();
    private final List<Field> atDefault = new ArrayList<>();
    private final Group<EObject> outputs;

    Use(Piece body, TaskEntry own, Names names, Sites sites) {
        Piece.Halves with = body.split(WITH);
        Piece.Halves as = with.before().split(Sites.AS);
        Piece.Halves of = as.before().split(OF);
        method = of.before();
        methodId = method.plain();
        chooser = own.definition()
                .inputs()
                .find(methodId)
                .filter(input -> input.type() == Field.Type.METHOD && of.after().isEmpty())
                .orElse(null);
        target = chooser == null
                ? of.after().map(id -> Heading.task(own.catalogue(), id)).orElse(own)
                : chooser.methodOf()
                        .flatMap(own.catalogue()::findTask)
                        .orElseThrow(() -> method.mistake("the task of these methods is not installed"));
        for (Field input : target.definition().inputs().fields()) {
            own.definition()
                    .inputs()
                    .find(input.name())
                    .filter(mine -> agree(mine, input, own.catalogue()))
                    .ifPresentOrElse(mine -> settings.add(copy(mine, input)), () -> atDefault.add(input));
        }
        for (Piece.Setting setting : with.after().map(Piece::settings).orElse(List.of())) {
            Field input = input(setting.name());
            atDefault.remove(input);
            settings.add(setting(input, setting.value(), names, sites));
        }
        if (as.after().isEmpty() && !Expression.isName(methodId)) {
            throw method.mistake("give it a name for the formulas, as in 'use: " + methodId + " as base'");
        }
        outputs = names.group(
                as.after().map(Body::checkedName).orElse(methodId) + ".",
                Member.ofFields(target.definition().outputs().fields(), own.catalogue()));
    }

    /** What its outputs are known by, even if the line is wrong. */
    static String nameIn(Piece body) {
        Piece.Halves as = body.split(WITH).before().split(Sites.AS);
        return as.after().orElse(as.before().split(OF).before()).plain();
    }

    private static boolean agree(Field mine, Field theirs, Catalogue catalogue) {
        return mine.type() == theirs.type()
                && (mine.type() != Field.Type.CHOICE
                        || mine.attribute().getEType() == theirs.attribute().getEType())
                && (!mine.isNumeric() || Member.typeOf(mine, catalogue).equals(Member.typeOf(theirs, catalogue)))
                && mine.methodOf().equals(theirs.methodOf());
    }

    private static BiConsumer<Frame, EObject> copy(Field mine, Field theirs) {
        return (frame, values) -> {
            if (mine.isSet(frame.inputs())) {
                theirs.set(values, mine.get(frame.inputs()));
            } else {
                theirs.unset(values);
            }
        };
    }

    private Field input(Piece name) {
        try {
            return target.input(name.text());
        } catch (InvalidInput e) {
            throw name.mistake(e.reason().toString());
        }
    }

    private BiConsumer<Frame, EObject> setting(Field input, Piece value, Names names, Sites sites) {
        if (input.isOptional() && value.plain().equals(Field.NONE)) {
            return (frame, values) -> input.unset(values);
        }
        if (input.type() == Field.Type.FLUID) {
            Function<Frame, Fluid> source = sites.fluid(value);
            return (frame, values) -> Optional.ofNullable(source.apply(frame))
                    .ifPresentOrElse(fluid -> input.set(values, fluid), () -> input.unset(values));
        }
        Type type = Member.typeOf(input, target.catalogue());
        Term term = names.compile(value, type);
        return (frame, values) -> Body.store(input, type, term.finite(frame), values);
    }

    /** Other files may add the method, so this is asked only when all of them have been read. */
    void requireMethod(Catalogue all, String ownTask, String ownId) {
        if (chooser != null) {
            return;
        }
        if (target.id().equals(ownTask) && methodId.equals(ownId)) {
            throw method.mistake("a method cannot be built on itself");
        }
        try {
            all.task(target.id()).method(methodId);
        } catch (InvalidInput e) {
            throw method.mistake(e.reason().toString());
        }
    }

    @Override
    public void run(Frame frame) {
        String id = chooser == null ? methodId : chooser.word(frame.inputs());
        Part<EObject, EObject> part = frame.context().part(target.id(), id);
        EObject inputs = part.newInputs();
        for (int i = 0; i < settings.size(); i++) {
            settings.get(i).accept(frame, inputs);
        }
        requireComplete(id, inputs);
        outputs.fill(frame.isTrial() ? part.trial(inputs) : part.result(inputs), frame);
        if (!frame.isTrial() && frame.context().explains()) {
            List<String> taken = atDefault.stream()
                    .filter(input -> input.isSet(inputs))
                    .map(Field::name)
                    .toList();
            if (!taken.isEmpty()) {
                frame.context().remark("{} is used with its default {}.", id, String.join(", ", taken));
            }
        }
    }

    /** A blank that was passed on must not be read as zero. */
    private void requireComplete(String id, EObject inputs) {
        List<Field> fields = target.definition().inputs().fields();
        for (Field input : fields) {
            if (!input.isSet(inputs)
                    && input.blankMeans().isEmpty()
                    && fields.stream()
                            .noneMatch(other -> other.isSet(inputs)
                                    && other.either().isPresent()
                                    && other.either().equals(input.either()))) {
                throw new NoResult("It is built on {}, which needs a {}.", id, input.name());
            }
        }
    }
}
