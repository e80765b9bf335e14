package dev.tappet.plugin.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.plugin.regex.api.RegexEngine;
import dev.tappet.plugin.regex.api.RegexLimitException;
import dev.tappet.plugin.regex.api.RegexMatcher;
import dev.tappet.plugin.regex.api.RegexSyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Gives seeded patterns to this engine and to the real PCRE. {@code -Dpatterns=N} tries more of them. */
@EnabledOnOs(OS.LINUX)
class AgainstLibpcreTest {
    private static final int PATTERNS = Integer.getInteger("patterns", 2000);

    private final Libpcre libpcre = new Libpcre();
    private final RegexEngine engine = new CachingEngine();
    private final RandomPatterns random = new RandomPatterns(8);

    @Test
    void ordinaryPatternsAgree() {
        assertAgreement(random::pattern);
    }

    @Test
    void lookbehindAgrees() {
        assertAgreement(() -> random.pattern(
                "(?<=a)", "(?<!b)", "(?<=a|b.)", "(?<!^|\\s\\w)", "(?<=(?:.|a){2})", "[[:<:]]", "[[:>:]]"));
    }

    @Test
    void referencesAndConditionsAgree() {
        assertAgreement(
                () -> "(a|b+)?" + random.pattern("\\1", "\\1*", "\\g{1}", "(?(1)a|b)", "(?(?=a).b|c)", "(?(?<!a)b)"));
    }

    @Test
    void callsAgree() {
        assertAgreement(
                () -> "(?<n>[ab](?1)?c?|\\s(?(R1)a))" + random.pattern("(?1)", "(?&n)+", "\\g<1>?", "(?:.(?R))?"));
    }

    @Test
    void verbsAgree() {
        assertAgreement(() -> "(*NO_START_OPT)" + random.pattern("(*COMMIT)", "(*PRUNE)", "(*SKIP)", "(*F)"));
    }

    @Test
    void faultsAgree() {
        assertAgreement(random::jumble);
    }

    private void assertAgreement(Supplier<String> patterns) {
        List<String> differences = new ArrayList<>();
        int matches = 0;
        for (int i = 0; i < PATTERNS; i++) {
            String pattern = patterns.get();
            for (int j = 0; j < 4; j++) {
                String subject = random.subject();
                int from = j == 0 && !subject.isEmpty() ? subject.offsetByCodePoints(0, 1) : 0;
                String expected = libpcre.outcome(pattern, subject, from);
                String actual = outcome(pattern, subject, from);
                matches += actual.startsWith("[") ? 1 : 0;
                if (!actual.equals(expected) && !expected.equals(Libpcre.GAVE_UP)) {
                    String shown = subject.replace("\r", "\\r").replace("\n", "\\n");
                    differences.add("%s on \"%s\" from %d: %s, but PCRE gives %s%n"
                            .formatted(pattern, shown, from, actual, expected));
                    break;
                }
            }
        }
        differences.sort(Comparator.comparingInt(String::length));
        assertThat(differences.size())
                .as("differences, such as%n%s", differences.stream().limit(22).toList())
                .isZero();
        assertThat(matches).as("subjects that match").isGreaterThan(PATTERNS / 10);
    }

    private String outcome(String pattern, String subject, int from) {
        try {
            RegexMatcher matcher = engine.compile(pattern).matcher(Contexts.RUNNING, subject);
            if (!matcher.find(from)) {
                return "no match";
            }
            return IntStream.rangeClosed(0, matcher.lastGroup())
                    .flatMap(group -> IntStream.of(matcher.start(group), matcher.end(group)))
                    .boxed()
                    .toList()
                    .toString();
        } catch (RegexSyntaxException fault) {
            return "error at " + fault.offset();
        } catch (RegexLimitException limit) {
            return Libpcre.GAVE_UP;
        }
    }
}
