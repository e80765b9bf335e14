package dev.tappet.plugin.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.ScriptContext;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacrosTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, WIN_11",
        "Windows 8.1, WIN_81",
        "Windows Server 2012 R2, WIN_2012R2",
        "Linux, LINUX",
        "Mac OS X, MAC_OS_X"
    })
    void systemsHaveAutoItsNames(String java, String autoIt) {
        assertThat(PlatformMacros.versionName(java)).isEqualTo(autoIt);
    }

    @ParameterizedTest
    @CsvSource({"af, 0436", "de-DE, 0407", "de-CH, 0807", "pt-BR, 0416", "zh-TW, 0404", "und, 0409"})
    void languagesHaveWindowsCodes(String tag, String code) {
        assertThat(LanguageCodes.of(Locale.forLanguageTag(tag))).isEqualTo(code);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theTemporaryFolderHasNoFinalSlash() {
        assertThat(new EnvironmentFunctions().temporary(withEnvironment(Map.of("TMPDIR", "/scratch/"))))
                .isEqualTo("/scratch");
    }

    @Test
    void settingAVariableKeepsTheSpellingThatProgramsRead() {
        Map<String, String> environment = new HashMap<>(Map.of("PATH", "/bin"));
        new EnvironmentFunctions().set(withEnvironment(environment), "Path", "/opt");
        assertThat(environment).isEqualTo(Map.of("PATH", "/opt"));
    }

    private static ScriptContext withEnvironment(Map<String, String> environment) {
        return (ScriptContext) Proxy.newProxyInstance(
                MacrosTest.class.getClassLoader(),
                new Class<?>[] {ScriptContext.class},
                (proxy, method, arguments) -> arguments == null ? environment : environment.get(arguments[0]));
    }
}
