package org.phasebench.io.report;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasebench.engine.Product;
import org.phasebench.io.report.content.Block;
import org.phasebench.io.report.content.Item;
import org.phasebench.model.TitleBlock;

/** @param block null if the project has none; its empty lines are printed all the same, to be filled in by pen */
record TitlePage(String fileName, TitleBlock block) {
    String title() {
        String job = read(TitleBlock::getJob);
        return "Calculation report: " + (job.isBlank() ? fileName : job);
    }

    String footer() {
        String revision = read(TitleBlock::getRevision);
        return Stream.of(revision.isBlank() ? "" : "Revision " + revision, read(TitleBlock::getJob), fileName)
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · "));
    }

    List<Block> blocks() {
        String made = "from " + fileName + " on " + LocalDate.now() + " with " + Product.NAME + " " + Product.VERSION;
        return List.of(
                new Block.Facts(List.of(
                        fact("Office", TitleBlock::getOffice),
                        fact("Job", TitleBlock::getJob),
                        fact("Revision", TitleBlock::getRevision),
                        fact("Date", TitleBlock::getDate),
                        new Block.Fact("Calculated", Item.text(made)))),
                new Block.Signatures(List.of(
                        fact("Prepared by", TitleBlock::getPreparedBy), fact("Checked by", TitleBlock::getCheckedBy))));
    }

    private Block.Fact fact(String label, Function<TitleBlock, String> line) {
        return new Block.Fact(label, Item.text(read(line)));
    }

    private String read(Function<TitleBlock, String> line) {
        return block == null ? "" : line.apply(block);
    }
}
