/** What other plugins can ask of the keyboard and the mouse. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.plugin.input.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
