package dev.tappet.itest;

import dev.tappet.itest.desktop.WindowsDesktop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Upgrades on a Windows JVM, where a jar that is in use can be neither replaced nor deleted. */
@Tag("full")
class Win32HotSwapTest extends HotSwapTest {
    @RegisterExtension
    static final WindowsDesktop DESKTOP = new WindowsDesktop();

    @BeforeEach
    void moveToWindows() {
        DESKTOP.adopt(tappet);
    }
}
