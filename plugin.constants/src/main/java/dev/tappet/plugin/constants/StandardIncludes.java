package dev.tappet.plugin.constants;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.IncludeTable;

/** Declares AutoIt's standard includes. They are data alone, so this is no component and is never loaded. */
@Include(name = "GDIPlus.au3", source = "GDIPlus.au3")
@IncludeTable(includes = "includes.tsv", constants = "constants.tsv")
public final class StandardIncludes implements FunctionLibrary {}
