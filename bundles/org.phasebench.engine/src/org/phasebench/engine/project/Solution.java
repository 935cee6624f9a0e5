package org.phasebench.engine.project;

import java.util.Optional;
import org.phasebench.api.Field;
import org.phasebench.api.Message;
import org.phasebench.engine.study.roots.Roots;

/**
 * How a case that is kept solved for an input stands, by its chosen method.
 *
 * @param value what the input takes
 * @param roots empty if there could be no search
 * @param warning says which root was taken, if there are several
 */
public record Solution(Field input, Field output, Value value, Optional<Roots> roots, Optional<Message> warning)
        implements Cell {}
