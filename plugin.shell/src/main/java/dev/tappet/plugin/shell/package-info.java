/** Shell.Application with zip folders, and WScript.Network. */
@NullMarked
package dev.tappet.plugin.shell;

import org.jspecify.annotations.NullMarked;
