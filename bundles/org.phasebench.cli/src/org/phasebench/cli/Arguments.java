package org.phasebench.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.ParseResult;

/** What was typed after a command's name. */
final class Arguments {
    /** A {@code name=value}. */
    record Assignment(String name, String value) {
        static Assignment of(String typed) {
            int equals = typed.indexOf('=');
            if (equals <= 0) {
                throw new BadUsage(
                        "'" + typed
                                + "' is not of the form name=value, as in diameter='6.35 mm'. A value with a space in it needs the quotation marks.");
            }
            return new Assignment(typed.substring(0, equals).strip(), typed.substring(equals + 1));
        }
    }

    private final Command command;
    private final ParseResult parsed;

    Arguments(Command command, ParseResult parsed) {
        this.command = command;
        this.parsed = parsed;
    }

    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    List<String> all(String option) {
        return List.of(parsed.matchedOptionValue(option, new String[0]));
    }

    /** The value of an option that makes sense only once. */
    Optional<String> one(String option) {
        List<String> values = all(option);
        for (String value : values) {
            if (!value.equals(values.getFirst())) {
                throw new BadUsage(option + " is given more than once.");
            }
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values.getFirst());
    }

    List<String> operands() {
        return List.of(parsed.matchedPositionalValue(0, new String[0]));
    }

    /** @param what its name in the synopsis */
    String operand(int index, String what) {
        if (index >= operands().size()) {
            throw new BadUsage(what + " is missing. Usage: " + Syntax.synopsis(command));
        }
        return operands().get(index);
    }

    /** The only operand, if there is one. */
    Optional<String> optionalOperand() {
        List<String> operands = operands();
        if (operands.size() > 1) {
            throw new BadUsage(
                    "'" + operands.get(1) + "' is one argument too many. Usage: " + Syntax.synopsis(command));
        }
        return operands.isEmpty() ? Optional.empty() : Optional.of(operands.getFirst());
    }

    /** The operands from this one on. A unit that the shell has parted from its number is put back. */
    List<Assignment> assignments(int from) {
        List<Assignment> assignments = new ArrayList<>();
        List<String> operands = operands();
        for (String typed : operands.subList(Math.min(from, operands.size()), operands.size())) {
            if (!typed.contains("=")
                    && !assignments.isEmpty()
                    && isUnitOf(assignments.getLast().value(), typed)) {
                Assignment last = assignments.removeLast();
                assignments.add(new Assignment(last.name(), last.value() + " " + typed));
            } else {
                assignments.add(Assignment.of(typed));
            }
        }
        return assignments;
    }

    private static boolean isUnitOf(String number, String typed) {
        return number.matches(".*\\d") && typed.matches("\\D.*");
    }

    static Path path(String typed) {
        if (typed.isEmpty()) {
            throw new BadUsage("The name of a file or folder is empty.");
        }
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new BadUsage("'" + typed + "' cannot be the name of a file here: " + e.getReason(), e);
        }
    }
}
