package dev.tappet.itest.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** Runs scripts that report line by line. */
public final class Scripts {
    private static final String HELPERS = """

            Func Say($vValue, $iError = @error)
                ConsoleWrite($vValue & ($iError ? " !" & ($iError < -9999 ? Hex($iError) : $iError) : "") & @LF)
            EndFunc
            Func SayObjectError($oError)
                ConsoleWrite(Hex($oError.retcode) & " " & ($oError.retcode ? $oError.description : $oError.windescription) & @LF)
            EndFunc
            """;

    private Scripts() {}

    /** The script may call {@code Say}, which adds any {@code @error}, and name {@code SayObjectError} as a handler. */
    public static List<String> lines(Tappet tappet, String code, Object... arguments) {
        return run(tappet, code, arguments).out().lines().toList();
    }

    /** As {@link #lines}, for a test that also looks at the warnings. */
    public static Result run(Tappet tappet, String code, Object... arguments) {
        tappet.write("main.au3", code + HELPERS);
        Object[] command = new Object[arguments.length + 1];
        command[0] = "main.au3";
        System.arraycopy(arguments, 0, command, 1, arguments.length);
        Result result = tappet.run(command);
        assertThat(result.exitCode()).as("the exit code of %s", result).isZero();
        return result;
    }
}
