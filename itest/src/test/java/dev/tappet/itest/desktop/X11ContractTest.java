package dev.tappet.itest.desktop;

import dev.tappet.itest.harness.Tappet;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(OS.LINUX)
class X11ContractTest extends DesktopContract {
    @RegisterExtension
    final XDesktop desktop = new XDesktop();

    @Override
    List<String> run(String source) {
        return desktop.run(source);
    }

    @Override
    String form() {
        return "/usr/bin/python3 \"" + Tappet.CHECKOUT.resolve("itest/src/test/resources/desktop/form.py") + '"';
    }
}
