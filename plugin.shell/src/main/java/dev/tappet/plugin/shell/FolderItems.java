package dev.tappet.plugin.shell;

import dev.tappet.api.object.Invocation;
import dev.tappet.api.object.ObjectList;
import dev.tappet.api.system.NullObject;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The items of a folder. */
final class FolderItems extends ObjectList {
    private static final int FOLDERS = 0x20;
    private static final int FILES = 0x40;

    private final List<FolderItem> items;

    /** It takes the list over, since {@code Filter} changes that. */
    FolderItems(List<FolderItem> items) {
        super("FolderItems3", () -> items);
        this.items = items;
    }

    List<Place> places() {
        return items.stream().map(FolderItem::place).toList();
    }

    /** Keeps those whose names match one of some patterns, which semicolons separate. */
    FolderItems keep(int kinds, String patterns) {
        Pattern wanted = Pattern.compile(
                Stream.of(patterns.split(";", -1))
                        .map(each -> each.strip().equals("*.*") ? "*" : each.strip())
                        .map(each ->
                                Pattern.quote(each).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"))
                        .collect(Collectors.joining("|")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        items.removeIf(item -> (kinds & (item.isFolder() ? FOLDERS : FILES)) == 0
                || !wanted.matcher(item.place().name()).matches());
        return this;
    }

    FolderItems keep(String patterns) {
        return keep(FOLDERS | FILES, patterns);
    }

    @Override
    protected Object missing(Invocation call) {
        return NullObject.INSTANCE;
    }

    @Override
    protected Object read(Invocation call) {
        if (call.name().equals("filter")) {
            keep(call.integer(0, 0), call.text(1));
            return NOTHING;
        }
        return super.read(call);
    }
}
