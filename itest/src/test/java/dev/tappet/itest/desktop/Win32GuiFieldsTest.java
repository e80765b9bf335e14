package dev.tappet.itest.desktop;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;

@Tag("full")
class Win32GuiFieldsTest extends GuiFieldsContract {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @Override
    Display desktop() {
        return DESKTOP;
    }
}
