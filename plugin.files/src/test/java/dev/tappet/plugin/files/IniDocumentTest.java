package dev.tappet.plugin.files;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class IniDocumentTest {
    @Property(seed = "1", tries = 1000)
    void anyTextIsKeptAndTakesAKey(
            @ForAll @Chars({'a', 'k', '[', ']', '=', ';', ' ', '\r', '\n'}) @StringLength(max = 30) String text) {
        IniDocument document = new IniDocument(text);
        assertThat(document.text()).isEqualTo(text);
        document.put("a", "k", "v");
        assertThat(new IniDocument(document.text()).value("A", "K")).isEqualTo("v");
        document.removeSection("a");
        assertThat(new IniDocument(document.text()).sectionNames()).doesNotContain("a");
    }
}
