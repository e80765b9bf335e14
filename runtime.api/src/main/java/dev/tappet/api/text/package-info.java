/** Text as AutoIt decodes, orders and parses it. */
@Export
@Version("1.1.0")
@NullMarked
package dev.tappet.api.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
