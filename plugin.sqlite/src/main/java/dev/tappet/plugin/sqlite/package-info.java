/** SQLite.au3. */
@NullMarked
package dev.tappet.plugin.sqlite;

import org.jspecify.annotations.NullMarked;
