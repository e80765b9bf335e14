/** How another plugin adds a type of control to a script's windows. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.plugin.gui.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
