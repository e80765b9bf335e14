package dev.tappet.platform.win32.input;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Follows the user's own keys. Windows's record will not do: it has a script's modifiers, and lacks blocked ones. */
final class UserKeys {
    /** The release of Ctrl+Alt+Del goes to another desktop, so a modifier that is not heard from is forgotten. */
    private static final int MEMORY_MILLISECONDS = 5000;

    private final Set<Integer> modifiers = new HashSet<>();
    private int lastHeard;

    /** The combination that an event completes, if it is the press of a key that is no modifier. */
    Optional<Combination> take(int virtualKey, boolean down, int milliseconds) {
        if (milliseconds - lastHeard > MEMORY_MILLISECONDS) {
            modifiers.clear();
        }
        if (!down) {
            modifiers.remove(virtualKey);
        } else if (Combination.modifierOf(virtualKey) != 0) {
            modifiers.add(virtualKey);
            lastHeard = milliseconds;
        } else {
            return Optional.of(new Combination(
                    virtualKey,
                    modifiers.stream().mapToInt(Combination::modifierOf).reduce(0, (one, other) -> one | other)));
        }
        return Optional.empty();
    }
}
