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
    private final Leases leases = new Leases(System::gc);

    @Test
    void onlyWhatTheScriptCannotReachIsReleasedBeforeTheEnd() {
        Held inVariable = adopt(1);
        inVariable.retain();
        Held inExpression = adopt(2);
        adopt(3);

        leases.sweep();
        assertThat(released).containsExactly(3L);

        leases.close();
        assertThat(released).containsExactlyInAnyOrder(1L, 2L, 3L);
        Reference.reachabilityFence(List.of(inVariable, inExpression));
    }

    @Test
    void anObjectThatComesAgainIsTheSameAndKeepsOneReference() {
        Held first = adopt(1);

        assertThat(adopt(1)).isSameAs(first);
        assertThat(released).containsExactly(1L);
    }

    private Held adopt(long address) {
        return leases.adopt(address, Dictionary::new, () -> released.add(address));
    }
}
