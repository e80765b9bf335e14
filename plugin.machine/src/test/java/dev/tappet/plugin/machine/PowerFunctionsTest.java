package dev.tappet.plugin.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tappet.api.system.PowerService.Action;
import dev.tappet.api.system.SystemException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PowerFunctionsTest {
    @Test
    void eachCodeMeansOneAction() throws SystemException {
        Map<Integer, Action> actions = Map.of(
                0,
                Action.LOG_OFF,
                4,
                Action.LOG_OFF,
                1,
                Action.POWER_OFF,
                8 + 16,
                Action.POWER_OFF,
                2 + 4,
                Action.RESTART,
                32,
                Action.SUSPEND,
                64,
                Action.HIBERNATE,
                64 + 1,
                Action.POWER_OFF);
        for (Map.Entry<Integer, Action> expected : actions.entrySet()) {
            assertThat(PowerFunctions.actionOf(expected.getKey())).isEqualTo(expected.getValue());
        }
        assertThatThrownBy(() -> PowerFunctions.actionOf(-1)).hasMessage("there is no code -1");
    }
}
