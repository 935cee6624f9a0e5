package org.phasebench.cli;

import java.io.IOException;

/** One command. To add one, write its class and list it in {@link Main}. */
interface Command {
    String name();

    /** What follows the name, such as {@code TASK [name=value ...]}. */
    String operands();

    /** One line for the list of commands. */
    String summary();

    /** Adds the options that are the command's own, and examples. */
    void declare(Syntax syntax);

    /** For bad input, throw {@link BadUsage} or {@link org.phasebench.api.InvalidInput}. */
    Exit run(Call call) throws IOException;
}
