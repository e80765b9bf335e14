package dev.tappet.plugin.constants;

import dev.tappet.api.FunctionLibrary;
import dev.tappet.api.Include;
import dev.tappet.api.IncludeTable;

/**
 * Declares AutoIt's standard includes. They are data alone, so this is no component and is never loaded. GDIPlus.au3 also has
 * variables, which a row of the table cannot give, so its own declaration takes the place of its row.
 */
@Include(
        name = "GDIPlus.au3",
        source = "GDIPlus.au3",
        includes = {
            "APIGdiConstants.au3",
            "GDIPlusConstants.au3",
            "StringConstants.au3",
            "StructureConstants.au3",
            "WinAPICom.au3",
            "WinAPIConv.au3",
            "WinAPIGdiDC.au3",
            "WinAPIHObj.au3",
            "WinAPIIcons.au3",
            "WinAPIInternals.au3"
        })
@IncludeTable(includes = "includes.tsv", constants = "constants.tsv")
public final class StandardIncludes implements FunctionLibrary {}
