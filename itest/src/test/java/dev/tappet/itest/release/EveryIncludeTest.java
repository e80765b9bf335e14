package dev.tappet.itest.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.api.runtime.FunctionInfo;
import dev.tappet.itest.desktop.GuiDesktop;
import dev.tappet.itest.harness.Console;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Tappet;
import dev.tappet.itest.structure.Bundled;
import dev.tappet.launcher.spi.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A program that uses one function of a standard include, and nothing else, is built with all that it needs. */
@EnabledOnOs(OS.LINUX)
class EveryIncludeTest {
    /** Each row is an include, and a condition that holds. Where there is a choice, its function needs other plugins. */
    private static final Map<String, String> CONDITIONS = """
            Array          _ArrayFromString(" a | b ")[1] == "b"
            Clipboard      _ClipBoard_RegisterFormat("mine") >= 0xC000
            Color          _ColorGetRed(0x123456) = 0x12
            Crypt          _Crypt_HashData("a", 0x8003) == "0x0CC175B9C0F1B6A831C399E269772661"
            Date           _Date_Time_EncodeFileTime(1, 2, 2024).Hi = 31079694
            Debug          _Assert("StringLen('ab') = 2")
            Excel          _Excel_Open(False).Workbooks.Count = 0
            FTPEx          _FTP_Close(_FTP_Open("test")) = 1
            File           _FileCountLines("lines.txt") = 2
            GDIPlus        _GDIPlus_ImageSaveToFile(_GDIPlus_BitmapCreateFromScan0(_GDIPlus_Startup(), 1), "a.png")
            GuiButton      _GUICtrlButton_GetCheck(0) = 0
            GuiComboBox    _GUICtrlComboBox_GetCount(0) = -1
            GuiComboBoxEx  _GUICtrlComboBoxEx_GetEditControl(0) = 0
            GuiDateTimePicker _GUICtrlDTP_Create(GUICreate(""), 0, 0) <> 0
            GuiEdit        _GUICtrlEdit_GetLineCount(0) = 0
            GuiHeader      _GUICtrlHeader_GetItemRect(0, 0)[2] = 0
            GuiIPAddress   _GUICtrlIpAddress_IsBlank(_GUICtrlIpAddress_Create(GUICreate(""), 0, 0))
            GuiImageList   _GUIImageList_Create() <> 0
            GuiListBox     _GUICtrlListBox_GetSelCount(0) = 0
            GuiListView    _GUICtrlListView_GetItemCount(0) = 0
            GuiMenu        _GUICtrlMenu_TrackPopupMenu(0, 0) = 0
            GuiMonthCal    _GUICtrlMonthCal_GetMaxSelCount(_GUICtrlMonthCal_Create(GUICreate(""), 0, 0)) > 0
            GuiReBar       _GUICtrlRebar_GetBandCount(0) = 0
            GuiRichEdit    _GUICtrlRichEdit_GetText(_GUICtrlRichEdit_Create(GUICreate(""), "a", 0, 0)) == "a"
            GuiScrollBars  _GUIScrollBars_ShowScrollBar(GUICreate(""), 1)
            GuiSlider      _GUICtrlSlider_GetPos(0) = 0
            GuiStatusBar   _GUICtrlStatusBar_GetCount(0) = 0
            GuiTab         _GUICtrlTab_GetItemCount(0) = 0
            GuiToolTip     _GUIToolTip_GetToolCount(_GUIToolTip_Create(0)) = 0
            GuiToolbar     _GUICtrlToolbar_ButtonCount(0) = 0
            GuiTreeView    _GUICtrlTreeView_GetCount(0) = 0
            IE             _IELoadWaitTimeout() = 300000 And _IEAttach("none") = 0
            Inet           _INetExplorerCapable("a b") == "a%20b"
            Math           _Max(1, 2) = 2
            Memory         _MemGlobalSize(_MemGlobalAlloc(8)) = 8
            Misc           _IsPressed("1B") = 0
            NamedPipes     _NamedPipes_CreateNamedPipe("\\\\.\\pipe\\built") <> -1
            Process        _RunDos("exit 3") = 3
            SQLite         _SQLite_LibVersion() >= "3"
            ScreenCapture  _ScreenCapture_Capture("", 0, 0, 9, 9, False) <> 0
            Security       _Security__IsValidSid(_Security__StringSidToSid("S-1-5-18"))
            SendMessage    _SendMessage(0, 0) = 0
            Sound          _SoundOpen("none.wav") = 0
            String         _StringRepeat("ab", 2) == "abab"
            Timers         _Timer_Diff(_Timer_Init()) >= 0
            WinAPICom      StringLen(_WinAPI_CreateGUID()) = 38
            WinAPIConv     _WinAPI_WideCharToMultiByte(_WinAPI_MultiByteToWideChar("ab")) == "ab"
            WinAPIDiag     _WinAPI_NtStatusToDosError(0xC0000022) = 5
            WinAPIDlg      _WinAPI_GetDlgCtrlID(0) = 0
            WinAPIError    _WinAPI_GetErrorMessage(2) <> ""
            WinAPIFiles    _WinAPI_GetTempFileName(".") <> ""
            WinAPIGdi      _WinAPI_SwitchColor(1) = 0x10000
            WinAPIGdiDC    _WinAPI_CreateCompatibleDC(0) <> 0
            WinAPIHObj     Not _WinAPI_DeleteObject(0)
            WinAPIIcons    Not _WinAPI_DestroyIcon(0)
            WinAPILocale   _WinAPI_GetLocaleInfo(1033, 0x59) == "en"
            WinAPIMem      _WinAPI_GetMemorySize(_WinAPI_CreateBuffer(8)) = 8
            WinAPIMisc     _WinAPI_StrLen(_WinAPI_CreateString("ab")) = 2
            WinAPIProc     _WinAPI_GetCurrentProcessID() = @AutoItPID
            WinAPIReg      _WinAPI_RegCloseKey(_WinAPI_RegOpenKey("HKCU\\Software")) = 1
            WinAPIRes      _WinAPI_LoadImage(0, "lines.txt", 0, 0, 0, 16) = 0
            WinAPIShPath   _WinAPI_PathFindExtension("a.b") == ".b"
            WinAPIShellEx  _WinAPI_ShellExtractIcon("lines.txt", 0, 16, 16) = 0
            WinAPISys      _WinAPI_GetTickCount() <> 0
            WinAPISysWin   _WinAPI_GetFocus() = 0
            WinAPITheme    _WinAPI_SetThemeAppProperties(0) = 1
            """.lines()
            .map(row -> row.split(" +", 2))
            .collect(Collectors.toMap(row -> row[0] + ".au3", row -> row[1], (one, other) -> one, TreeMap::new));

    @RegisterExtension
    static final GuiDesktop DESKTOP = new GuiDesktop();

    @RegisterExtension
    final Tappet tappet = new Tappet();

    @Test
    void everyStandardIncludeThatHasAFunctionHasARow() throws IOException {
        Set<String> present =
                Bundled.functions().stream().map(FunctionInfo::name).collect(Collectors.toSet());
        List<String> standard = Files.readAllLines(Tappet.CHECKOUT.resolve(
                "lang.interpreter/src/main/resources/dev/tappet/lang/source/standard-functions.tsv"));

        assertThat(CONDITIONS.keySet())
                .containsAll(standard.stream()
                        .map(row -> row.split("\t"))
                        .filter(row -> present.contains(row[1]))
                        .map(row -> row[0])
                        .toList());
    }

    @Tag("full")
    @TestFactory
    Stream<DynamicTest> itsProgramRuns() {
        DESKTOP.shareWith(tappet);
        tappet.write("lines.txt", "one\ntwo\n");
        Console console = new Console(tappet);
        return CONDITIONS.keySet().stream()
                .map(include -> DynamicTest.dynamicTest(include, () -> {
                    tappet.write(
                            "main.au3",
                            "#include <%s>\nIf %s Then Exit 42".formatted(include, CONDITIONS.get(include)));
                    Folders.delete(tappet.folder().resolve("out"));
                    assertThat(console.run("build main.au3 -o out")).startsWith("Built");

                    // Started without its launcher, which would first spend seconds on a class-data archive.
                    Path java = Path.of(System.getProperty("java.home"), "bin/java");
                    Result result = tappet.startProgram(
                                    java, "-jar", "out/runtime/boot/runtime.launcher.jar", "--packed", "--")
                            .finish();
                    assertThat(result.exitCode()).as("%s", result).isEqualTo(42);
                }));
    }
}
