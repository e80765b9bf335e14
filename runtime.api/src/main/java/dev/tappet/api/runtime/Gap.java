package dev.tappet.api.runtime;

import dev.tappet.api.Support.Level;
import dev.tappet.api.Support.Platform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@linkplain dev.tappet.api.Support Support} on one platform that is less than full, and a sentence on what it lacks. */
public record Gap(Platform platform, Level level, String lacks) {
    /** The one of {@code gaps} that is on a platform, or {@code null} if support there is full. */
    public static @Nullable Gap on(Platform platform, List<Gap> gaps) {
        for (Gap gap : gaps) {
            if (gap.platform == platform) {
                return gap;
            }
        }
        return null;
    }
}
