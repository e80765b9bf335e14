package dev.tappet.itest.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Await;
import dev.tappet.itest.harness.Result;
import dev.tappet.itest.harness.Running;
import dev.tappet.itest.harness.Tappet;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One script fills in the same form in each toolkit. The check is what the program says that it got. */
class ToolkitsTest {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @ParameterizedTest
    @ValueSource(strings = {"gtk3", "qt5"})
    void everyCallHasItsEffect(String toolkit) {
        fill(toolkit, Map.of(), Ledger.FILLED);
    }

    @Tag("full")
    @ParameterizedTest
    @ValueSource(strings = {"qt6", "chromium", "firefox", "swing"})
    void everyCallHasItsEffectInTheHeavyToolkitsToo(String toolkit) {
        fill(toolkit, Map.of(), Ledger.FILLED);
    }

    @Tag("full")
    @Test
    void gtk4KeepsItsTreeViewsToItself() {
        fill(
                "gtk4",
                Map.of("table read", "fails", "table select", "fails", "tree read", "fails", "tree select", "fails"),
                Ledger.FILLED.replace("Nut", "").replace("Rent", ""));
    }

    @Tag("full")
    @Test
    void aDialogOfLibreOfficeHasNoSliderTableOrMenu() {
        fill(
                "libreoffice",
                Map.of(
                        "combo open",
                        "fails",
                        "slider",
                        "0",
                        "table read",
                        "fails",
                        "table select",
                        "fails",
                        "menu",
                        "0"),
                Ledger.FILLED.replaceAll(" (share|row|marks)=\\w+", ""));
    }

    @Tag("full")
    @Test
    void calcHasCellsAndMenus() {
        desktop.tappet().environment().put("SAL_USE_VCLPLUGIN", "gtk3");
        desktop.program(
                "soffice",
                "--norestore",
                "--nologo",
                "--infilter=CSV:44,34,76",
                desktop.tappet().write("parts.csv", "Bolt,4\nNut,9\n"));

        assertThat(desktop.run("""
                Local $calc = WinWait("parts.csv", "", 60)
                Do
                    Local $cell = ControlListView($calc, "", "SysListView321", "GetText", 1, 0)
                Until Not @error
                Say($cell)
                If WinWait("Tip of the Day", "", 2) Then WinClose("Tip of the Day")
                WinMenuSelectItem($calc, "", "Sheet", "Rename Sheet")
                Say(ControlGetText(WinWait("Rename Sheet", "OK", 60), "", "Edit1"))
                """)).containsExactly("Nut", "parts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtk3", "qt5"})
    void aClickInTheBackgroundIsNotOvertakenAndANumberOutOfRangeIsRefused(String toolkit) {
        Running form = desktop.program(Ledger.START, toolkit);
        desktop.awaitActive("Ledger");
        new Xev(desktop, "in front");

        Result result = desktop.start("""
                WinWait("Ledger", "Customer", 60)
                For $amount In StringSplit("1.5 2.5 -3", " ", 2)
                    Say(ControlSetText("Ledger", "", "[NAME:Amount; CLASS:Edit]", $amount) & ControlClick("Ledger", "", "Book"))
                Next
                Say(WinGetTitle("[ACTIVE]"))
                """).finish().succeeded();

        assertThat(result.out().lines()).containsExactly("11", "11", "01", "in front");
        assertThat(result.err()).contains("takes numbers from 0 to 1000000");
        Await.until(() -> form.out().lines().count() == 3, form::toString);
        assertThat(form.out().lines().map(line -> line.split(" ")[2]))
                .containsExactly("amount=1.50", "amount=2.50", "amount=2.50");
    }

    /** The script books twice: by the control, and with the pointer at the place where it is said to be. */
    private void fill(String toolkit, Map<String, String> gaps, String booked) {
        Running form = desktop.program(Ledger.START, toolkit);

        Result result = desktop.program(Tappet.COMMAND, "run", "--attach", Ledger.FILL, toolkit)
                .finish()
                .succeeded();

        Map<String, String> expected = Ledger.successes();
        expected.putAll(gaps);
        assertThat(Ledger.results(result.out())).as(result.err()).isEqualTo(expected);
        Await.until(() -> form.out().lines().count() == 2, form::toString);
        assertThat(form.out()).isEqualTo(booked.repeat(2));
    }
}
