package dev.tappet.platform.win32.com;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.object.Dictionary;
import dev.tappet.api.value.Held;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeasesTest {
    private final List<Long> released = new ArrayList<>();
    private final Leases leases = new Leases(released::add, System::gc);

    @Test
    void onlyWhatTheScriptCannotReachIsReleasedBeforeTheEnd() {
        Held inVariable = leases.adopt(1, Dictionary::new);
        inVariable.retain();
        Held inExpression = leases.adopt(2, Dictionary::new);
        leases.adopt(3, Dictionary::new);

        leases.sweep();
        assertThat(released).containsExactly(3L);

        leases.close();
        assertThat(released).containsExactlyInAnyOrder(1L, 2L, 3L);
        Reference.reachabilityFence(List.of(inVariable, inExpression));
    }

    @Test
    void anObjectThatComesAgainIsTheSameAndKeepsOneReference() {
        Held first = leases.adopt(1, Dictionary::new);

        assertThat(leases.adopt(1, Dictionary::new)).isSameAs(first);
        assertThat(released).containsExactly(1L);
    }
}
