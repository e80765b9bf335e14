/** What editors, debuggers and test runners build on. Start at {@link dev.tappet.api.tool.ScriptTools}. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.tool;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
