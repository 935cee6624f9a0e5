package org.phasebench.api;

import java.util.List;
import java.util.function.Function;

/**
 * A sentence for the user that is put together only when it is shown, in the user's units.
 *
 * @param template text in which each <code>{}</code> stands for the next argument
 * @param arguments each an {@link Amount}, a plain number, another message or text
 */
public record Message(String template, List<Object> arguments) {
    private static final String PLACE = "{}";

    public Message {
        arguments = List.copyOf(arguments);
    }

    public static Message of(String template, Object... arguments) {
        return new Message(template, List.of(arguments));
    }

    public String format(Function<Amount, String> amounts) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object argument : arguments) {
            int place = template.indexOf(PLACE, from);
            if (place < 0) {
                break;
            }
            text.append(template, from, place).append(show(argument, amounts));
            from = place + PLACE.length();
        }
        return text.append(template, from, template.length()).toString();
    }

    private static String show(Object argument, Function<Amount, String> amounts) {
        return switch (argument) {
            case Amount amount -> amounts.apply(amount);
            case Double number -> amounts.apply(Kind.NUMBER.of(number));
            case Message message -> message.format(amounts);
            default -> argument.toString();
        };
    }

    /** The sentence in SI. */
    @Override
    public String toString() {
        return format(Amount::toString);
    }
}
