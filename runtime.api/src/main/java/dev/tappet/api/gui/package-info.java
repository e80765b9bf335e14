/**
 * The seam between AutoIt's GUI functions and what shows their windows. It speaks Windows's language, whatever the
 * toolkit: a control is a class name with styles, and what it holds is read and changed with messages.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.tappet.api.gui;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
