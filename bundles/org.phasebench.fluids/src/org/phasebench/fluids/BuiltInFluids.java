package org.phasebench.fluids;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.phasebench.api.Fluid;
import org.phasebench.api.FluidSource;
import org.phasebench.api.InvalidInput;

/** The fluids whose tables ship with the product. Each is read on its first use and then kept. */
public final class BuiltInFluids implements FluidSource {
    private static final Map<String, Fluid> LOADED = new ConcurrentHashMap<>();

    @Override
    public List<String> names() {
        return Index.NAMES;
    }

    @Override
    public Optional<Fluid> find(String name) {
        Fluid known = LOADED.get(name);
        if (known != null) {
            return Optional.of(known);
        }
        String key = FluidNames.key(name);
        String properName = Index.BY_KEY.get(key);
        if (properName != null) {
            return Optional.of(load(properName));
        }
        if (FluidNames.isBlend(key)) {
            throw new InvalidInput(
                    "fluid",
                    "{} is a blend. Blends can boil and condense with a temperature glide, which the methods do not"
                            + " allow for, so choose a pure fluid.",
                    name.strip());
        }
        return Optional.empty();
    }

    private static Fluid load(String properName) {
        Fluid fluid = LOADED.get(properName);
        if (fluid == null) {
            LOADED.putIfAbsent(properName, new TabulatedFluid(properName));
            fluid = LOADED.get(properName);
        }
        return fluid;
    }

    /** Holds the index, so that a start which needs no fluid does not read it. */
    private static final class Index {
        static final Map<String, String> BY_KEY = new HashMap<>();
        static final List<String> NAMES;

        static {
            List<String> names = new ArrayList<>();
            for (String line : TableFile.text("index.txt").split("\n")) {
                String[] words = line.strip().split(" ");
                names.add(words[0]);
                for (int i = 1; i < words.length; i++) {
                    BY_KEY.put(words[i], words[0]);
                }
            }
            NAMES = List.copyOf(names);
        }
    }
}
