/** ADODB's connections and record sets, on JDBC. */
@NullMarked
package dev.tappet.plugin.ado;

import org.jspecify.annotations.NullMarked;
