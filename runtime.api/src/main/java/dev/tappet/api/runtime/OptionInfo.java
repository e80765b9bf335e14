package dev.tappet.api.runtime;

import java.util.List;

/** An {@link dev.tappet.api.Option} that a plugin declares. */
public record OptionInfo(String name, String initial, String doc, List<Gap> gaps) {
    public OptionInfo {
        gaps = List.copyOf(gaps);
    }

    /** For an option that is heeded on every platform. */
    public OptionInfo(String name, String initial, String doc) {
        this(name, initial, doc, List.of());
    }
}
