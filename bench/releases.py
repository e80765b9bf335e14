"""A plugin in Java, of which the benchmarks install one version after another."""

import subprocess
import zipfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
INSTALLED = str(CHECKOUT / "dist/target/tappet/bin/tappet")
LIBRARY = """package releaseplugin;
@org.osgi.service.component.annotations.Component
public final class Release implements dev.tappet.api.FunctionLibrary {
    private final int number;
    public Release() throws java.io.IOException {
        try (var in = getClass().getResourceAsStream("/number")) { number = Integer.parseInt(new String(in.readAllBytes())); }
    }
    @dev.tappet.api.Builtin(name = "Release", doc = "Returns the number of this release.")
    public int release() { return number; }
}
"""


def run(*command: str) -> None:
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def release(number: int) -> str:
    """Writes the jar of a version, whose Release() returns its number, and returns the file's name."""
    name = f"release-{number}.jar"
    with zipfile.ZipFile("release/target/release-1.0.0.jar") as built, zipfile.ZipFile(name, "w") as copy:
        for entry in built.namelist():
            copy.writestr(entry, built.read(entry).replace(b"Bundle-Version: 1.", b"Bundle-Version: %d." % number))
        copy.writestr("number", str(number))
    return name


def build_plugin() -> None:
    """Builds the plugin in the working folder."""
    run(str(CHECKOUT / "bin/tappet"), "plugin", "new", "release", "--java")
    Path("release/src/main/java/releaseplugin/Release.java").write_text(LIBRARY)
    run("mvn", "-B", "-f", "release", "package", "-DskipTests")
