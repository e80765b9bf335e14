package dev.tappet.api.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.runtime.ParameterInfo.Presence;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class LibraryIndexTest {
    @Property(seed = "1", tries = 300)
    void anyTextSurvivesBeingStored(@ForAll @Chars({'a', 'n', 't', '\\', '\t', '\n', '\r', '=', 'é'}) String text) {
        List<ParameterInfo> parameters = List.of(
                new ParameterInfo("a", Presence.REQUIRED, true, null),
                new ParameterInfo("b", Presence.OPTIONAL, false, text));
        LibraryIndex index = new LibraryIndex(
                List.of(new FunctionInfo("F", "F.au3", "x.Library", "f", text, parameters)),
                List.of(new IncludeInfo("F.au3", List.of("G.au3"), text, "")),
                List.of(new OptionInfo("O", text, text)));

        assertThat(LibraryIndex.parse(index.format())).isEqualTo(index);
    }

    @Test
    void readsFormatOneAsItWasFirstWritten() {
        LibraryIndex index = LibraryIndex.parse(
                "tappet-index\t1\nfunction\tGreet\t\tx.Library\tgreet\tGreets.\twhom\tOPTIONAL\t\t=world\nlater\tkind\n");

        assertThat(index.functions()).map(FunctionInfo::signature).containsExactly("Greet([whom = \"world\"])");
    }

    @Test
    void refusesANewerFormatAndADamagedRow() {
        assertThatThrownBy(() -> LibraryIndex.parse("tappet-index\t2\n")).hasMessageContaining("newer format");
        assertThatThrownBy(() -> LibraryIndex.parse("tappet-index\t1\nfunction\tF"))
                .hasMessageContaining("line 2");
    }
}
