package dev.tappet.plugin.doc.model;

import java.util.List;

/** What stands under one heading of a topic. */
public record Section(String title, List<Block> blocks) {
    public Section(String title, Block block) {
        this(title, List.of(block));
    }
}
