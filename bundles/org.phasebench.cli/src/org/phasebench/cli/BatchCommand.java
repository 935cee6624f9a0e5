package org.phasebench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasebench.engine.Progress;
import org.phasebench.engine.Work;
import org.phasebench.io.FileFaults;

/** A JSON request a line in, an outcome a line out. */
final class BatchCommand implements Command {
    @Override
    public String name() {
        return "batch";
    }

    @Override
    public String operands() {
        return "[FILE.jsonl]";
    }

    @Override
    public String summary() {
        return "Answer a JSON request a line, from standard input by default";
    }

    @Override
    public void declare(Syntax syntax) {
        syntax.example("requests.jsonl > answers.jsonl");
    }

    @Override
    public Exit run(Call call) throws IOException {
        if (call.arguments().has("--format") && call.format() != Format.JSON) {
            throw new BadUsage("batch answers only in JSON. For CSV, see phasebench table --help.");
        }
        String file = call.arguments().optionalOperand().orElse("-");
        Answers answers = new Answers(call);
        if (file.equals("-")) {
            Lines.read(call.console().in(), answers);
        } else {
            try (InputStream in = Files.newInputStream(Arguments.path(file))) {
                Lines.read(in, answers);
            } catch (Console.Unwritable e) {
                throw e;
            } catch (IOException e) {
                throw new BadUsage("Cannot read " + file + ": " + FileFaults.describe(e), e);
            }
        }
        if (answers.any && !answers.anyNumbers) {
            call.console().tell("No request could be calculated.");
            return Exit.FAILED;
        }
        return Exit.DONE;
    }

    /** Gathers the lines that are at hand, and answers them on all cores. */
    private static final class Answers implements Lines.Listener {
        private static final int MOST_LINES = 1024;
        /** Fewer are answered sooner than another thread starts. */
        private static final int LINES_A_THREAD = 8;

        private final Call call;
        private final Optional<String> usualMethod;
        private final List<Lines.Line> waiting = new ArrayList<>();
        private int characters;
        private boolean any;
        private boolean anyNumbers;

        Answers(Call call) {
            this.call = call;
            usualMethod = call.arguments().one("--method");
            if (usualMethod.filter(Call.ALL_METHODS::equals).isPresent()) {
                throw new BadUsage("batch gives one answer a line. For every method, send a line for each.");
            }
            call.catalogue();
        }

        @Override
        public void line(Lines.Line line) throws IOException {
            waiting.add(line);
            characters += line.text().length();
            if (waiting.size() == MOST_LINES || characters > Lines.LONGEST) {
                pause();
            }
        }

        @Override
        public void pause() throws IOException {
            int threads = Math.min(Work.allCores(), waiting.size() / LINES_A_THREAD);
            for (Request.Answer answer : Work.map(
                    waiting.size(),
                    threads,
                    Progress.NONE,
                    i -> new Request(waiting.get(i)).answer(call.catalogue(), usualMethod))) {
                call.console().out().append(answer.json()).append('\n');
                any = true;
                anyNumbers |= answer.hasNumbers();
            }
            waiting.clear();
            characters = 0;
            call.console().out().flush();
        }
    }
}
