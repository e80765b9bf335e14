/** FTPEx.au3. */
@NullMarked
package dev.tappet.plugin.ftp;

import org.jspecify.annotations.NullMarked;
