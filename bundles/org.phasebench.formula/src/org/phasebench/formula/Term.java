package org.phasebench.formula;

import java.util.List;
import java.util.Optional;
import org.phasebench.api.NoResult;
import org.phasebench.units.expression.Compiled;
import org.phasebench.units.expression.Syntax;

/**
 * A checked expression of the file. A value that is not finite is passed on, since a later branch may never use it,
 * and is traced to its cause only where it would decide something.
 */
record Term(Piece source, Syntax syntax, Compiled compiled, List<Symbol> reads) {
    double value(Frame frame) {
        return compiled.evaluate(frame.slots(), frame);
    }

    double finite(Frame frame) {
        double value = value(frame);
        if (!Double.isFinite(value)) {
            throw failure(frame);
        }
        return value;
    }

    NoResult failure(Frame frame) {
        Term first = firstFailed(frame);
        return new NoResult(
                "The formula on line {}, {}, has no finite value here.{}",
                first.source.line(),
                first.source.words(),
                first.blank(frame)
                        .map(blank -> " It reads " + blank.name() + ", which is blank in this case.")
                        .orElse(""));
    }

    boolean failsForBlank(Frame frame) {
        return firstFailed(frame).blank(frame).isPresent();
    }

    private Term firstFailed(Frame frame) {
        for (Symbol read : reads) {
            if (read.definition() != null && !Double.isFinite(frame.slots()[read.slot()])) {
                return read.definition().firstFailed(frame);
            }
        }
        return this;
    }

    private Optional<Symbol> blank(Frame frame) {
        return reads.stream()
                .filter(read -> Double.isNaN(frame.slots()[read.slot()]))
                .findFirst();
    }
}
