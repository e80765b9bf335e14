/** How a plugin adds a language that is translated to AutoIt as it is loaded. */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.dialect;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
