package org.phasebench.units.expression;

import java.util.ArrayList;
import java.util.List;
import org.phasebench.units.Spelling;
import org.phasebench.units.expression.Compiled.Comparison;

/** A checked part of an expression. */
sealed interface Value permits Term, Value.Condition, Value.Choice {
    Syntax source();

    /** In words for a message. */
    String describe();

    /** Yes or no, with the comparisons that must all hold for a yes. */
    record Condition(Syntax source, Node node, List<Comparison> comparisons) implements Value {
        @Override
        public String describe() {
            return Type.TRUTH.describe();
        }
    }

    /** A word, as its index in a list. */
    record Choice(Syntax source, Node node, Type.Words type) implements Value {
        static Choice of(Syntax source, String word) {
            return new Choice(source, new Node.Constant(0), Type.words(List.of(word)));
        }

        @Override
        public String describe() {
            return type.describe();
        }

        /** These words, then the other's further ones. */
        Type.Words with(Choice other) {
            List<String> all = new ArrayList<>(type.words());
            other.type.words().stream().filter(word -> type.indexOf(word) < 0).forEach(all::add);
            return Type.words(all);
        }

        /** The node that gives this word's index in another list, which must hold every word that it can be. */
        Node within(Type.Words list) {
            if (type.equals(list)) {
                return node;
            }
            int[] indices = type.words().stream().mapToInt(list::indexOf).toArray();
            for (int i = 0; i < indices.length; i++) {
                if (indices[i] < 0) {
                    String word = type.words().get(i);
                    String fix = Spelling.nearest(word, list.words())
                            .map(nearest -> "did you mean " + nearest + "?")
                            .orElse("use one of " + String.join(", ", list.words()));
                    throw new ExpressionException(
                            source.span(), "the word '" + word + "' is not possible here; " + fix);
                }
            }
            return Nodes.translate(node, indices);
        }
    }
}
