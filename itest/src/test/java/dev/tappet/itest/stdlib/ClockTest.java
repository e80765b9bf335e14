package dev.tappet.itest.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The only {@code date} that the script can find is a stand-in, so no clock is really set. */
@EnabledOnOs(OS.LINUX)
class ClockTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void theSystemIsAskedForTheRightMomentAndItsRefusalIsReported() {
        Path date = tappet.write("tools/date", """
                #!/bin/sh
                echo "$1" >>"$LOG"
                case $1 in *=1999*) echo "Operation not permitted" && exit 1 ;; esac
                """);
        assertThat(date.toFile().setExecutable(true)).isTrue();
        tappet.environment().put("TZ", "Asia/Tokyo");
        tappet.write("set.au3", """
                #include <Date.au3>
                EnvSet("PATH", @ScriptDir & "/tools")
                EnvSet("LOG", @ScriptDir & "/asked")
                Local $tTime = _Date_Time_EncodeSystemTime(8, 19, 2031, 3, 10, 45, 250)
                ConsoleWrite(_Date_Time_SetSystemTime($tTime) & _Date_Time_SetLocalTime(DllStructGetPtr($tTime)) & @LF)
                ConsoleWrite(_SetTime(20, 15, 30, 0) & _SetDate(15, 6, 2030) & @LF)
                ConsoleWrite(_SetDate(30, 2) & " " & @error & " " & @extended & @LF)
                ConsoleWrite(_Date_Time_SetLocalTime(0) & _SetTime(24, 0) & _SetDate(15, 6, 1999) & " " & @error & @LF)
                """);

        Result result = tappet.run("set.au3");

        assertThat(result.out()).isEqualTo("TrueTrue\n11\n0 1 87\nFalse00 1\n");
        assertThat(result.err()).contains("cannot set the clock", "Operation not permitted");
        assertThat(tappet.folder().resolve("asked"))
                .content()
                .matches("--set=2031-08-19T03:10:45.250Z\n--set=2031-08-18T18:10:45.250Z\n--set=.*T11:15:30Z\n"
                        + "--set=2030-06-1[45]T.*\n--set=1999-.*\n");
    }
}
