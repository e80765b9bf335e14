/** The types and layouts that {@code DllStructCreate} describes, for any plugin that reads such memory. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.plugin.dll.layout;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
