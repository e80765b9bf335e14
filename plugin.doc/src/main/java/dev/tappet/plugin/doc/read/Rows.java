package dev.tappet.plugin.doc.read;

import dev.tappet.plugin.doc.model.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers a table of terms, each with the lines that explain it. */
final class Rows {
    private final List<String> terms = new ArrayList<>();
    private final List<List<String>> explanations = new ArrayList<>();

    void start(String term) {
        terms.add(term.strip());
        explanations.add(new ArrayList<>());
    }

    /** Adds a line to the latest row. */
    void extend(String line) {
        if (terms.isEmpty()) {
            start("");
        }
        explanations.get(terms.size() - 1).add(line);
    }

    Block table() {
        return new Block.Table(
                Block.Layout.FIRST_COLUMN_HEADS,
                IntStream.range(0, terms.size())
                        .mapToObj(row -> List.of(terms.get(row), Document.dedented(explanations.get(row))))
                        .toList());
    }
}
