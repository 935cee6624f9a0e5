package org.phasebench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.phasebench.api.Field;
import org.phasebench.engine.FieldValues;
import org.phasebench.engine.Inputs;
import org.phasebench.engine.MethodEntry;
import org.phasebench.engine.Notice;
import org.phasebench.engine.Origin;
import org.phasebench.engine.Outcome;
import org.phasebench.units.Numbers;
import org.phasebench.units.UnitSet;

/** The JSON that several commands share: always SI, at full precision. */
final class Json {
    private Json() {}

    /** Starts an indented document. */
    static JsonWriter open(Writer out) {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        return json;
    }

    static void outcomes(JsonWriter json, List<Outcome> outcomes) throws IOException {
        json.beginArray();
        for (Outcome outcome : outcomes) {
            outcome(json, outcome);
        }
        json.endArray();
    }

    static void outcome(JsonWriter json, Outcome outcome) throws IOException {
        MethodEntry method = outcome.method();
        json.beginObject();
        json.name("task").value(method.task().id());
        json.name("method").value(method.id());
        json.name("status").value(outcome.status().id());
        json.name("outputs");
        values(json, method.task().definition().outputs().fields(), outcome.outputs());
        notices(json, outcome.notices());
        provenance(json, method);
        inHouse(json, outcome.origins());
        if (outcome.unsafeForDesign()) {
            json.name("notForDesign").value(true);
        }
        json.endObject();
    }

    static void provenance(JsonWriter json, MethodEntry method) throws IOException {
        json.name("provenance").value(method.definition().provenance().id());
        if (method.origin().isInstalled()) {
            origin(json.name("plugin").beginObject(), method.origin());
            json.endObject();
        }
    }

    /** Every in-house plug-in that a result rests on, if there is any. */
    private static void inHouse(JsonWriter json, List<Origin> origins) throws IOException {
        List<Origin> inHouse = new ArrayList<>(origins);
        inHouse.removeIf(origin -> !origin.isInstalled());
        if (!inHouse.isEmpty()) {
            json.name("inHouse").beginArray();
            for (Origin origin : inHouse) {
                origin(json.beginObject(), origin);
                json.endObject();
            }
            json.endArray();
        }
    }

    static void origin(JsonWriter json, Origin origin) throws IOException {
        json.name("id").value(origin.id());
        json.name("version").value(origin.version());
        json.name("author").value(origin.author());
    }

    static void notices(JsonWriter json, List<Notice> notices) throws IOException {
        json.name("messages").beginArray();
        for (Notice notice : notices) {
            json.value(notice.text(UnitSet.SI));
        }
        json.endArray();
    }

    /** Inputs that could not be read are left out whole, since defaults stand in their places. */
    static void inputs(JsonWriter json, Inputs inputs) throws IOException {
        List<Field> fields = inputs.task().definition().inputs().fields();
        values(json.name("inputs"), inputs.faults().isEmpty() ? fields : List.of(), inputs.values());
    }

    /** An object of those fields that are set. */
    static void values(JsonWriter json, List<Field> fields, EObject values) throws IOException {
        json.beginObject();
        for (Field field : fields) {
            if (!field.isSet(values)) {
                continue;
            }
            if (field.isNumeric()) {
                number(json, field.name(), field.number(values));
            } else if (field.type() == Field.Type.YES_NO) {
                json.name(field.name()).value((int) field.number(values));
            } else {
                json.name(field.name()).value(FieldValues.word(field, values));
            }
        }
        json.endObject();
    }

    /** Left out unless it is finite. */
    static void number(JsonWriter json, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.name(name).jsonValue(Numbers.shortest(value));
        }
    }

    static void texts(JsonWriter json, String name, List<String> texts) throws IOException {
        json.name(name).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }
}
