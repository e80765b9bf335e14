package dev.tappet.itest.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tappet.itest.harness.Tappet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Which version of a library is installed, and from where. */
class VersionsTest {
    @RegisterExtension
    final Tappet tappet = new Tappet();

    private final Workshop shop = new Workshop(tappet);

    @Test
    void dependenciesComeAlongFitTogetherAndCannotBeTakenAway() {
        shop.publishAll("acme", "base", "1.0.0", "1.5.0", "2.0.0", "2.1.0-rc1");
        shop.run("repo add acme acme");
        shop.publish("acme", "left", "1.0.0", "#include <base.au3>", "base()");
        shop.publish("acme", "right", "1.0.0", "#requires base [1,2)\n#include <base.au3>", "base()");
        shop.publish(
                "acme",
                "top",
                "1.0.0",
                "#include <left.au3>\n#requires left\n#requires right\n#include <right.au3>",
                "left() & right()");

        assertThat(shop.run("plugin install top --dry-run").lines())
                .containsExactlyInAnyOrder(
                        "Would install top 1.0.0 from acme", "Would install left 1.0.0 from acme",
                        "Would install right 1.0.0 from acme", "Would install base 1.5.0 from acme");
        assertThat(shop.run("plugin list")).doesNotContainPattern("(?m)^top ");
        shop.run("plugin install top");
        assertThat(shop.run("plugin update")).contains("base 2.0.0, upgrading from 1.5.0");
        assertThat(shop.call("top")).isEqualTo("1.5.01.5.0");
        assertThat(shop.run("build main.au3")).contains("base, lang.interpreter, left, right");
        assertThat(shop.script("#include <left.au3>\n#include <right.au3>"))
                .contains("base 2.0.0 has been included already", "#requires base [1.0.0,2.0.0)");
        assertThat(shop.run("plugin remove base 1.5.0")).contains("right 1.0.0 needs the plugin base [1.0.0,2.0.0)");
        assertThat(shop.run("plugin remove left")).contains("remove top first");

        shop.publish("acme", "right", "1.1.0", "#requires base 7", "0");
        assertThat(shop.run("plugin update"))
                .contains("refused right 1.1.0: it needs the plugin base 7.0.0 or later, which is neither here nor");
        shop.run("repo remove acme");
        assertThat(shop.run("plugin install right-1.1.0.jar"))
                .contains("refused", "base 7.0.0 or later, which is neither here nor in a repository");
        assertThat(shop.call("right")).isEqualTo("1.5.0");
    }

    @Test
    void aScriptsRequirementsAndAnIncludeThatWasNotPlacedAreInstalled() {
        shop.publish("acme", "report", "1.0.0", "#include <tables.au3>", "tables()");
        shop.publishAll("acme", "tables", "1.0.0");
        shop.publishAll("acme", "other", "1.0.0", "2.0.0");
        shop.run("repo add acme acme");
        tappet.write("parts.au3", "#requires other =1.0.0\n#include <Array.au3>");
        tappet.write("main.au3", "#include 'parts.au3'\n#include <report.au3>\nConsoleWrite(report())");

        assertThat(shop.run("plugin install main.au3\nrun main.au3"))
                .isEqualTo("Installed other 1.0.0\nInstalled report 1.0.0\nInstalled tables 1.0.0\n1.0.0");
        assertThat(shop.run("plugin install main.au3")).isEqualTo("All that it needs is installed\n");
        assertThat(shop.run("plugin remove tables")).contains("report 1.0.0 needs the include tables.au3");
    }

    @Test
    @Tag("full")
    void aPluginStaysWithItsRepository() {
        shop.publishAll("acme", "report", "1.0.0");
        shop.publishAll("other", "report", "1.9.0");
        shop.run("repo add acme acme\nrepo add other other");

        assertThat(shop.run("plugin install report")).contains("several repositories", "acme/report", "other/report");
        assertThat(shop.run("plugin install acme/report\nplugin update\nplugin install report"))
                .isEqualTo(
                        "Installed report 1.0.0\nNothing newer in the repositories\nreport 1.0.0 is already installed\n");
        shop.publishAll("acme", "report", "1.1.0");
        assertThat(shop.run("repo remove acme\nplugin install report")).contains("came from repository acme");
        assertThat(shop.run("repo add renamed acme\nplugin update")).contains("Installed report 1.1.0");
        assertThat(shop.run("plugin install other/report")).contains("Installed report 1.9.0");
        assertThat(shop.run("plugin info report")).containsPattern("Repository +other");
    }

    @Test
    @Tag("full")
    void theUserDecidesWhichVersionComes() {
        shop.publishAll("acme", "lib", "1.0.0", "1.1.0", "1.2.0", "2.0.0", "3.0.0-rc.9", "3.0.0-rc.10");
        shop.run("repo add acme acme");

        assertThat(shop.run("plugin install lib@=1.1.0")).isEqualTo("Installed lib 1.1.0\n");
        assertThat(shop.run("plugin versions lib").replaceAll(" +", " "))
                .contains(
                        "3.0.0-rc.10 acme pre-release\n3.0.0-rc.9 acme pre-release\n2.0.0 acme\n",
                        "1.1.0 acme installed");
        assertThat(shop.run("plugin hold lib\nplugin update"))
                .contains("Holding lib 1.1.0", "Kept lib 1.1.0, since it is held");
        assertThat(shop.run("plugin outdated --json").replaceAll("\\s", "")).isEqualTo("""
                        [{"name":"lib","installed":"1.1.0","compatible":"1.2.0","newest":"2.0.0","repository":"acme","note":"held"}]""");
        assertThat(shop.run("plugin install lib@=1.2.0")).contains("beside 1.1.0, which is held");
        assertThat(shop.call("lib")).isEqualTo("1.1.0");
        assertThat(shop.run("plugin remove lib 1.2.0 --dry-run\nplugin remove lib 1.2.0"))
                .contains("Would remove", "Removed");
        assertThat(shop.run("plugin unhold lib\nplugin update --compatible")).contains("Installed lib 1.2.0");
        assertThat(shop.run("plugin update\nplugin rollback lib\nplugin update"))
                .contains("Installed lib 2.0.0", "Kept lib 1.2.0, since lib 2.0.0 was rolled back");
        assertThat(shop.run("plugin install lib@3.0.0-rc.1")).contains("Installed lib 3.0.0-rc.10");
        assertThat(shop.script("#requires lib [1,3)\n#include <lib.au3>\nConsoleWrite(lib())"))
                .isEqualTo("1.2.0");
        shop.publishAll("acme", "lib", "3.0.0");
        assertThat(shop.run("plugin update")).contains("Installed lib 3.0.0, upgrading from 3.0.0-rc.10");
        assertThat(shop.call("lib")).isEqualTo("3.0.0");
        for (String listing : "plugin list,plugin search,plugin versions lib,repo list,functions Abs".split(",")) {
            assertThat(shop.run(listing + " --json")).startsWith("[\n  {\n").endsWith("}\n]\n");
        }
    }

    @Test
    void aPublishedVersionDoesNotChangeUnnoticed() throws IOException {
        shop.publishAll("acme", "lib", "1.0.0");
        assertThat(shop.run("plugin publish lib-1.0.0.jar acme"))
                .contains("is published already")
                .doesNotContain("tappet:");
        shop.pack("lib", "1.0.0", "lib.au3", "; other");

        assertThat(shop.run("plugin publish lib-1.0.0.jar acme")).contains("with other content; raise its version");
        Files.copy(
                tappet.folder().resolve("lib-1.0.0.jar"),
                tappet.folder().resolve("acme/lib-1.0.0.jar"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(shop.run("repo index acme")).contains("Indexed 1 bundle", "the content of lib 1.0.0 has changed");
    }
}
