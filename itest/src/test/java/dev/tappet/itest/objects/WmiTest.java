package dev.tappet.itest.objects;

import static dev.tappet.itest.harness.Scripts.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Scripts;
import dev.tappet.itest.harness.Tappet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class WmiTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void itsAnswersAgreeWithProc() throws IOException {
        List<String> lines = lines(tappet, """
                $wmi = ObjGet("winmgmts:")
                $system = $wmi.Get("Win32_OperatingSystem=@")
                Say($system.TotalVisibleMemorySize)
                Say($system.BuildNumber)
                Say($wmi.InstancesOf("Win32_ComputerSystem").ItemIndex(0).NumberOfLogicalProcessors)
                Say(ObjGet("winmgmts:root\\cimv2:Win32_Processor='CPU0'").Name)
                Say($wmi.Get("Win32_Process.Handle='" & @AutoItPID & "'").ParentProcessId)
                For $disk In $wmi.ExecQuery("SELECT * FROM Win32_LogicalDisk WHERE DeviceID = '/' AND Size > 0")
                    Say($disk.Size)
                Next
                For $adapter In $wmi.ExecQuery("SELECT * FROM Win32_NetworkAdapterConfiguration WHERE IPEnabled = True AND MACAddress IS NOT NULL")
                    Say($adapter.ServiceName & " " & $adapter.MACAddress)
                Next
                """);

        assertThat(Files.readString(Path.of("/proc/meminfo"))).containsPattern("MemTotal: +" + lines.get(0) + " kB");
        assertThat(Path.of("/proc/sys/kernel/osrelease")).hasContent(lines.get(1));
        assertThat(Files.readAllLines(Path.of("/proc/cpuinfo")))
                .anyMatch(line -> line.endsWith(": " + lines.get(3)))
                .filteredOn(line -> line.startsWith("processor"))
                .hasSize(Integer.parseInt(lines.get(2)));
        assertThat(lines.get(4))
                .isEqualTo(String.valueOf(ProcessHandle.current().pid()));
        assertThat(lines.get(5)).isEqualTo(String.valueOf(new File("/").getTotalSpace()));
        for (String adapter : lines.subList(6, lines.size())) {
            String[] parts = adapter.split(" ");
            assertThat(Path.of("/sys/class/net", parts[0], "address")).hasContent(parts[1].toLowerCase(Locale.ROOT));
        }
    }

    @Test
    void aProcessIsStartedNoticedAndEnded() {
        assertThat(lines(tappet, """
                Func Main()
                    Local $wmi = ObjGet("winmgmts:\\\\.\\root\\cimv2"), $id, $user, $domain
                    Local $events = $wmi.ExecNotificationQuery("SELECT * FROM __InstanceCreationEvent WITHIN 0.1 " & _
                            "WHERE TargetInstance ISA 'Win32_Process' AND TargetInstance.ParentProcessId = " & @AutoItPID & " AND TargetInstance.Name = 'sleep'")
                    Say($wmi.Get("Win32_Process").Create("sleep 61", Null, Null, $id))
                    Say($events.NextEvent(30000).TargetInstance.ProcessId = $id)
                    For $process In $wmi.ExecQuery("Select * From Win32_Process Where Name = 'SLEEP.exe' And (ProcessId = '" & $id & "' Or ProcessId < 0)")
                        Say($process.GetOwner($user, $domain) & ($user == @UserName) & " " & StringRegExpReplace($process.CommandLine, ".*/", ""))
                        Say($process.Terminate() & ProcessWaitClose($id, 30))
                    Next
                    Local $refresher = ObjCreate("WbemScripting.SWbemRefresher")
                    Local $loads = $refresher.AddEnum($wmi, "Win32_PerfFormattedData_PerfOS_Processor").ObjectSet
                    $refresher.Refresh()
                    Say($loads.ItemIndex(0).Name & ($loads.ItemIndex(0).PercentProcessorTime <= 100))
                EndFunc
                Main()
                """)).containsExactly("0", "True", "0True sleep 61", "01", "_TotalTrue");
    }

    @Test
    void everyPropertyOfEveryClassCanBeReadAndWhatIsAbsentIsNamed() {
        Result result = Scripts.run(tappet, """
                $handler = ObjEvent("AutoIt.Error", SayObjectError)
                $wmi = ObjGet("winmgmts:")
                $count = 0
                For $class In $wmi.SubclassesOf()
                    For $instance In $wmi.InstancesOf($class.Path_.Class)
                        $count += StringInStr($instance.GetObjectText_(), "instance of") > 0
                        ExitLoop
                    Next
                Next
                Say($count > 15)
                Say($wmi.Get("Win32_OperatingSystem=@").SuiteMask = Null)
                For $none In $wmi.InstancesOf("Win32_Proces")
                    Say("never")
                Next
                $wmi.ExecQuery("SELECT * FROM Win32_Process WHERE").Count
                """);

        assertThat(result.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("True"),
                        line -> assertThat(line).isEqualTo("True"),
                        line -> assertThat(line).startsWith("80041017").endsWith("it ends too soon"));
        assertThat(result.err())
                .contains("Win32_OperatingSystem.SuiteMask has no value", "did you mean Win32_Process?")
                .hasLineCount(3);
    }
}
