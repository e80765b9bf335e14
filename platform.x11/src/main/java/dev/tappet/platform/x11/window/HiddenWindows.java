package dev.tappet.platform.x11.window;

import dev.tappet.platform.x11.wire.Connection;
import dev.tappet.platform.x11.wire.Core;
import dev.tappet.platform.x11.wire.Property;
import java.util.stream.IntStream;

/**
 * The windows that scripts have hidden, or that take messages. A window manager forgets those, and toolkits keep many unmapped windows that
 * mean nothing to a user. The list is kept in the server, so that another script can show them again.
 */
final class HiddenWindows {
    static final String LIST = "_TAPPET_HIDDEN_WINDOWS";

    // Ids are used again, so each window carries a mark too.
    private static final String MARK = "_TAPPET_HIDDEN";

    private HiddenWindows() {}

    static IntStream in(Connection x, Property list) {
        return IntStream.of(list.words())
                .filter(window -> Property.take(x, Property.ask(x, window, MARK))
                        .filter(Property::isSet)
                        .isPresent());
    }

    static void set(Connection x, int window, boolean hidden) {
        IntStream others = in(x, Property.of(x, x.root(), LIST)).filter(other -> other != window);
        Property.setWords(
                x,
                x.root(),
                x.atom(LIST),
                "WINDOW",
                (hidden ? IntStream.concat(others, IntStream.of(window)) : others).toArray());
        if (hidden) {
            Property.setWords(x, window, x.atom(MARK), "CARDINAL", 1);
        } else {
            x.tell(Core.DELETE_PROPERTY, 0, window, x.atom(MARK));
        }
    }
}
