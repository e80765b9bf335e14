package dev.tappet.plugin.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.ScriptContext;
import dev.tappet.plugin.regex.api.Regex;
import dev.tappet.plugin.regex.api.RegexEngine;
import dev.tappet.plugin.regex.api.RegexLimitException;
import dev.tappet.plugin.regex.api.RegexMatcher;
import dev.tappet.plugin.regex.api.RegexSyntaxException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Large and hostile input. A quadratic search would not finish. */
class LimitsTest {
    private static final String MILLION = "ab".repeat(500_000);

    private final RegexEngine engine = new CachingEngine();

    @Test
    void aGroupRepeatsAMillionTimes() throws Exception {
        RegexMatcher matcher = matcher("^(a|b)*$", MILLION);
        assertThat(matcher.find(0)).isTrue();
        assertThat(matcher.start(1)).isEqualTo(MILLION.length() - 1);
    }

    @Test
    void recursionGoesDeeperThanAThreadsStack() throws Exception {
        assertThat(matcher("^(\\((?1)?\\))$", "(".repeat(200_000) + ")".repeat(200_000))
                        .find(0))
                .isTrue();
    }

    @Test
    void aLeadingRunIsScannedOnce() throws Exception {
        for (String pattern : List.of(".*\\d", "(\\w+)\\d", "(?s).*?\\d")) {
            assertThat(matcher(pattern, MILLION + "\n!1").find(0)).as(pattern).isEqualTo(!pattern.contains("w"));
        }
    }

    @Test
    void scanningByOffsetIsLinear() throws Exception {
        int matches = 0;
        for (RegexMatcher matcher = matcher("b", MILLION); matcher.find(2 * matches); matcher = matcher("b", MILLION)) {
            matches++;
        }
        assertThat(matches).isEqualTo(500_000);
    }

    @Test
    void runawayBacktrackingIsGivenUp() {
        assertThatThrownBy(() -> matcher("(a+)+b", "a".repeat(50) + "!b").find(0))
                .isInstanceOf(RegexLimitException.class)
                .hasMessageContaining("backtracks");
    }

    @Test
    void backtrackingIsCountedAcrossStartsAndMatches() throws Exception {
        RegexMatcher matcher = matcher("(a+)+$|!", ("a".repeat(21) + "!").repeat(2000));
        assertThat(matcher.find(0)).isTrue();
        assertThatThrownBy(() -> {
                    while (matcher.findNext()) {
                        assertThat(matcher.group(0)).isEqualTo("!");
                    }
                })
                .isInstanceOf(RegexLimitException.class);
    }

    @Test
    void aMissingCharacterSettlesARunawaySearch() throws Exception {
        assertThat(matcher("(a+)+b", "a".repeat(50)).find(0)).isFalse();
    }

    @Test
    void endlessRecursionIsGivenUp() {
        assertThatThrownBy(() -> matcher("((?2))((?1))", "a").find(0))
                .isInstanceOf(RegexLimitException.class)
                .hasMessageContaining("calls itself");
    }

    @Test
    void aStoppedRunEndsTheSearch() {
        ScriptContext stopped = Contexts.checkingStopWith(() -> {
            throw new IllegalStateException("stopped");
        });
        assertThatThrownBy(() -> engine.compile("(a+)+$")
                        .matcher(stopped, "a".repeat(50) + "!")
                        .find(0))
                .hasMessage("stopped");
    }

    @Test
    void oversizedPatternsAreRefused() {
        assertThatThrownBy(() -> engine.compile("(".repeat(10_000))).hasMessageContaining("nest");
        assertThatThrownBy(() -> engine.compile("(?(?=".repeat(10_000))).hasMessageContaining("nest");
        assertThatThrownBy(() -> engine.compile("(((ab){9999}){9999}){9999}")).hasMessageContaining("too large");
    }

    @Test
    void keepInALookbehindCannotStallAGlobalSearch() throws Exception {
        RegexMatcher matcher = matcher("(?<=\\Ka)", "aa");
        int matches = 0;
        for (boolean found = matcher.find(0); found && matches < 10; found = matcher.findNext()) {
            matches++;
        }
        assertThat(matches).isLessThan(10);
    }

    @Test
    void theCacheKeepsRecentPatternsAndForgetsOldOnes() throws Exception {
        Regex first = engine.compile("first");
        assertThat(engine.compile("first")).isSameAs(first);
        for (int i = 0; i < 20_000; i++) {
            engine.compile("other" + i);
        }
        assertThat(engine.compile("first")).isNotSameAs(first);
    }

    private RegexMatcher matcher(String pattern, String subject) throws RegexSyntaxException {
        return engine.compile(pattern).matcher(Contexts.RUNNING, subject);
    }
}
