package dev.tappet.plugin.excel.formula;

/** The value of an empty cell, and of an argument that is left out. */
enum Blank {
    CELL,
    OMITTED
}
