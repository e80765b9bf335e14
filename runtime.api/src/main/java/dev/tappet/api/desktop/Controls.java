package dev.tappet.api.desktop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** What is inside windows. */
@ConsumerType
public interface Controls extends DesktopSession {
    /**
     * A window's controls, hidden ones too, in the order that numbers them. A control comes before those inside it.
     * Empty if the window is for another provider to answer.
     *
     * @throws RefusedException if it is this provider's, but does not show what it holds
     */
    Optional<List<Control>> of(Window window);

    /** The entries of a window's menu bar. Empty and refused as for {@link #of}. */
    Optional<List<Item>> menuOf(Window window);

    /** Each control's ClassNN: its class, and its number among the controls of that class. */
    static List<String> numberedNames(List<Control> controls) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Control control : controls) {
            names.add(control.className() + counts.merge(control.className(), 1, Integer::sum));
        }
        return names;
    }
}
